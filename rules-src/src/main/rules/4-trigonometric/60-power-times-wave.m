(* An algebraic factor times one sine or cosine of an algebraic argument. *)

(* {h, r, l, n} such that the argument v is h + r*l^n for a linear l. A linear v is written around the base of u. *)
WaveArgumentParts[v_, u_, x_] :=
  If[LinearQ[v, x],
    With[{l = PowerBase[First[FactorsOf[u]]]},
      If[LinearQ[l, x], {ValueAtZeroOf[v, l, x], Simplify[D[v, x]/D[l, x]], l, 1}, False]],
    PowerOfLinearParts[v, x]]

BeginTwins[Waves]

(* The integral of l^(k*n - 1)*$Wave[v] in l, where v is h + r*l^n and 2*k is an integer. Parts bring k to 0, 1/2 or 1. *)
WaveIntegral[$Wave, k_, {h_, r_, l_, n_}, v_] :=
  Which[
    k === 0,
      $Wave[h]*If[$Curve > 0, CoshIntegral, CosIntegral][If[NegQ[r], -r, r]*l^n]/n +
        $Slope*$CoWave[h]*If[$Curve > 0, SinhIntegral, SinIntegral][r*l^n]/n,
    k === 1/2 && $Curve > 0,
      GammaIntegral[k, l, n, E^h/2, r, E^v/2] + GammaIntegral[k, l, n, $Wave[0]/E^h - 1/(2*E^h), -r, 0],
    k === 1/2,
      With[{sign = If[NegQ[r], -1, 1]},
        With[{s = Rt[sign*r, 2]},
          With[{z = Sqrt[2/Pi]*s*l^(n/2)},
            Dist[Sqrt[2*Pi]/(n*s), $Wave[h]*FresnelC[z] + sign*$Slope*$CoWave[h]*FresnelS[z]]]]],
    k > 0,
      Dist[$Curve*$Slope/r,
        l^((k - 1)*n)*$CoWave[v]/n + If[k === 1, 0, Dist[1 - k, WaveIntegral[$CoWave, k - 1, {h, r, l, n}, v]]]],
    True, l^(k*n)*$Wave[v]/(k*n) + Dist[-$Slope*r/k, WaveIntegral[$CoWave, k + 1, {h, r, l, n}, v]]]

(* polynomial-times-wave: Integrate by parts, which lowers the degree of the polynomial.
   Example: (c + d*x)^2*$Wave[a + b*x]
   Example: (1 + x^3)*$Wave[2*x] *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{k = $Curve*$Slope/D[v, x]}, k*u*$CoWave[v] - k*Int[D[u, x]*$CoWave[v], x]] /;
  LinearQ[v, x] && PolynomialQ[u, x] && !GtQ[PowerExponent[u], 100]

(* power-times-wave: Integrate by parts down to a sine or cosine integral, or to an error or Fresnel function; for other exponents, write $Wave with exponentials.
   Example: $Wave[a + b*x]/(c + d*x)^2
   Example: Sqrt[c + d*x]*$Wave[a + b*x]
   Example: (c + d*x)^m*$Wave[a + b*x]
   Example: x^2*$Wave[a - b*x^2]
   Example: $Wave[1/x] *)
Int[u_.*$Wave[v_], x_Symbol] :=
  With[{{h, r, l, n} = WaveArgumentParts[v, u, x]},
    With[{m = DegreeInLinear[u, l, x]},
      With[{k = Simplify[(m + 1)/n]},
        If[IntegerQ[2*k] && -100 < k < 100,
          Dist[Shorten[u/(l^m*D[l, x]), x], WaveIntegral[$Wave, k, {h, r, l, n}, v]],
          IntegralOfEach[u, ExpandTrigToExp[$Wave[v], x], x]]] /;
      !FalseQ[m]]] /;
  !FreeQ[v, x] && AlgebraicQ[u, x] && AlgebraicQ[v, x]

(* polynomial-times-wave-of-power: Write the polynomial in powers of the linear term that the argument is built on.
   Example: x*$Wave[a + b*x + c*x^2] *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{{_, _, l, _} = PowerOfLinearParts[v, x]}, IntegralOfItems[$Wave[v], InPowersOfLinear[u, l, x], x]] /;
  PolynomialQ[u, x] && AlgebraicQ[v, x] && !FreeQ[v, x]

(* wave-of-reciprocal: Take the reciprocal of the linear denominator of the argument as the variable.
   Example: $Wave[a + b/x]/(c + d*x) *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{{h, r, l, n} = PowerOfLinearParts[v, x]},
    With[{d = D[l, x]},
      -Subst[Int[Together[(u /. x -> 1/(d*x) + ZeroOfLinear[l, x])/x^2]*$Wave[h + r*x], x], x, 1/l]/d] /;
    n === -1] /;
  RationalFunctionQ[u, x] && RationalFunctionQ[v, x] && !FreeQ[v, x]

(* algebraic-times-wave: Split the algebraic factor into powers of linear forms.
   Example: $Wave[a + b*x]/(c + d*x^2)
   Example: x^m*(1 + x)*$Wave[x] *)
Int[u_*$Wave[v_], x_Symbol] :=
  With[{w = If[RationalFunctionQ[u, x], LinearFractions[u, x], ExpandIntegrand[u, x]]},
    IntegralOfEach[$Wave[v], w, x] /; SumQ[w]] /;
  LinearQ[v, x] && AlgebraicQ[u, x]

EndTwins[]
