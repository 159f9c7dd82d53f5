(* An algebraic factor times a polynomial in sines and cosines of linear arguments. *)

BeginTwins[Waves]

(* polynomial-times-wave: Integrate by parts, which lowers the degree of the polynomial.
   Example: (c + d*x)^2*$Wave[a + b*x]
   Example: (1 + x^3)*$Wave[2*x] *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{k = $Curve*$Slope/D[v, x]}, k*u*$CoWave[v] - k*Int[D[u, x]*$CoWave[v], x]] /;
  LinearQ[v, x] && PolynomialQ[u, x] && !GtQ[PowerExponent[u], 100]

(* wave-over-linear: Expand $Wave around the zero of the denominator, which gives the sine and cosine integrals.
   Example: $Wave[a + b*x]/(c + d*x)
   Example: $Wave[3*x]/x *)
Int[$Wave[v_]/(c_. + d_.*x_), x_Symbol] :=
  With[{z = Simplify[D[v, x]/d]*(c + d*x), h = ValueAtZeroOf[v, c + d*x, x]},
    $Wave[h]*If[$Curve > 0, CoshIntegral, CosIntegral][If[NegQ[D[v, x]/d], -z, z]]/d +
      $Slope*$CoWave[h]*If[$Curve > 0, SinhIntegral, SinIntegral][z]/d] /;
  FreeQ[{c, d}, x] && LinearQ[v, x]

(* lower-power-times-wave: Integrate by parts, which lowers the power of the linear form.
   Example: (c + d*x)^(3/2)*$Wave[a + b*x] *)
Int[(c_. + d_.*x_)^m_*$Wave[v_], x_Symbol] :=
  With[{k = $Curve*$Slope/D[v, x]}, k*(c + d*x)^m*$CoWave[v] - k*d*m*Int[(c + d*x)^(m - 1)*$CoWave[v], x]] /;
  FreeQ[{c, d}, x] && HalfIntegerQ[m] && 0 < m < 100 && LinearQ[v, x]

(* raise-power-times-wave: Integrate by parts, which raises the power of the linear form.
   Example: $Wave[a + b*x]/(c + d*x)^2 *)
Int[(c_. + d_.*x_)^m_*$Wave[v_], x_Symbol] :=
  (c + d*x)^(m + 1)*$Wave[v]/(d*(m + 1)) - $Slope*D[v, x]/(d*(m + 1))*Int[(c + d*x)^(m + 1)*$CoWave[v], x] /;
  FreeQ[{c, d}, x] && IntegerQ[2*m] && -100 < m < -1 && LinearQ[v, x]

EndTwins[]

BeginTwins[Waves, {"sin", "cos"}]

(* wave-over-root: Expand $Wave around the zero of the radicand, which gives the Fresnel integrals.
   Example: $Wave[a + b*x]/Sqrt[c + d*x] *)
Int[$Wave[v_]/Sqrt[c_. + d_.*x_], x_Symbol] :=
  With[{h = ValueAtZeroOf[v, c + d*x, x], sign = If[NegQ[D[v, x]/d], -1, 1]},
    With[{s = Rt[sign*D[v, x]/d, 2]},
      With[{z = Sqrt[2/Pi]*s*Sqrt[c + d*x]},
        Dist[Sqrt[2*Pi]/(d*s), $Wave[h]*FresnelC[z] + sign*$Slope*$CoWave[h]*FresnelS[z]]]]] /;
  FreeQ[{c, d}, x] && LinearQ[v, x]

EndTwins[]

BeginTwins[Waves]

(* power-times-wave: Write $Wave with exponentials.
   Example: (c + d*x)^m*$Wave[a + b*x] *)
Int[(c_. + d_.*x_)^m_*$Wave[v_], x_Symbol] :=
  IntegralOfEach[(c + d*x)^m, ExpandTrigToExp[$Wave[v], x], x] /;
  FreeQ[{c, d, m}, x] && LinearQ[v, x]

(* algebraic-times-wave: Split the algebraic factor into powers of linear forms.
   Example: $Wave[a + b*x]/(c + d*x^2)
   Example: x^m*(1 + x)*$Wave[x] *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{w = If[RationalFunctionQ[u, x], LinearFractions[u, x], ExpandIntegrand[u, x]]},
    IntegralOfEach[$Wave[v], w, x] /; SumQ[w]] /;
  LinearQ[v, x] && AlgebraicQ[u, x]

EndTwins[]
