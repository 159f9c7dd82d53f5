(* Powers of w = a + b*Cos + c*Sin and of its twin. With s = $Sign and z = dw/dv,
   z^2 = s*(w - a)^2 + c^2 - s*b^2, so that d(z*w^k)/dv = s*(k + 1)*w^(k + 1) - s*a*(2*k + 1)*w^k + k*gap*w^(k - 1),
   where gap = s*a^2 + c^2 - s*b^2. *)

BeginTwins[TrigFamilies]
(* sinusoid-exponential: This sinusoid is an exponential, so substitute for it.
   Example: Sqrt[a*$Cos[x] + a*Sqrt[$Sign]*$Sin[x]]
   Example: $Sin[x]/(a + b*$Cos[x] + b*Sqrt[$Sign]*$Sin[x]) *)
Int[u_.*(a_. + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  Module[{r = Simplify[c/b], g},
    g = SinCosForm[u, x] /. {$Cos[v] -> (x/b + b/x)/2, $Sin[v] -> (x/b - b/x)/(2*r)};
    Subst[Int[g*(a + x)^n/x, x], x, b*$Cos[v] + c*$Sin[v]]/(r*D[v, x]) /; RationalFunctionQ[g, x]] /;
  FreeQ[{a, b, c, n}, x] && EqQ[c^2, $Sign*b^2] && (NeQ[a, 0] || !IntegerQ[n]) && LinearQ[v, x] &&
    FreeQ[SinCosForm[u, x] /. {$Cos[v] -> b, $Sin[v] -> c}, x]

(* sinusoid-reciprocal: Substitute for the $Tan of half the angle.
   Example: 1/(a + b*$Cos[x] + c*$Sin[x])
   Example: 1/(4 - $Sign + (4 + $Sign)*$Cos[x] + 4*$Sin[x]) *)
Int[1/(a_ + b_.*$Cos[v_] + c_.*$Sin[v_]), x_Symbol] :=
  ReciprocalWaveIntegral[a, b, c, v, $Sign]/D[v, x] /;
  FreeQ[{a, b, c}, x] && LinearQ[v, x] && NeQ[a, b] && (RationalQ[a, b, c] || NeQ[a^2 - b^2 + $Sign*c^2, 0])

(* sinusoid-half-angle-linear: In the $Tan of half the angle the denominator is linear.
   Example: 1/(a + a*$Cos[x] + c*$Sin[x]) *)
Int[1/(a_ + a_.*$Cos[v_] + c_.*$Sin[v_]), x_Symbol] :=
  Log[a + c*$Tan[v/2]]/(c*D[v, x]) /;
  FreeQ[{a, c}, x] && LinearQ[v, x]

(* sinusoid-touching-root: Substitute for the derivative of the sinusoid over its root.
   Example: 1/Sqrt[Sqrt[b^2 - $Sign*c^2] + b*$Cos[x] + c*$Sin[x]] *)
Int[1/Sqrt[a_ + b_.*$Cos[v_] + c_.*$Sin[v_]], x_Symbol] :=
  2*InverseSquareSum[(c*$Cos[v] + $Sign*b*$Sin[v])/Sqrt[a + b*$Cos[v] + c*$Sin[v]], 2*$Sign*a]/D[v, x] /;
  FreeQ[{a, b, c}, x] && LinearQ[v, x] && EqQ[a^2 - b^2 + $Sign*c^2, 0]

(* sinusoid-touching-raise: Raise the power of a sinusoid that just touches zero.
   Example: 1/(Sqrt[b^2 - $Sign*c^2] + b*$Cos[x] + c*$Sin[x])^2 *)
Int[(a_ + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  With[{w = a + b*$Cos[v] + c*$Sin[v], z = c*$Cos[v] + $Sign*b*$Sin[v]},
    -$Sign*z*w^n/(a*(2*n + 1)*D[v, x]) + (n + 1)/(a*(2*n + 1))*Int[w^(n + 1), x]] /;
  FreeQ[{a, b, c}, x] && IntegerQ[2*n] && LeQ[n, -1] && LinearQ[v, x] && EqQ[a^2 - b^2 + $Sign*c^2, 0]

(* sinusoid-lower: Lower the power of the sinusoid.
   Example: (a + b*$Cos[x] + c*$Sin[x])^3
   Example: Sqrt[Sqrt[b^2 - $Sign*c^2] + b*$Cos[x] + c*$Sin[x]] *)
Int[(a_. + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  With[{w = a + b*$Cos[v] + c*$Sin[v], z = c*$Cos[v] + $Sign*b*$Sin[v], gap = Expand[a^2 - b^2 + $Sign*c^2]},
    $Sign*z*w^(n - 1)/(n*D[v, x]) + a*(2*n - 1)/n*Int[w^(n - 1), x] - (n - 1)*gap/n*Int[w^(n - 2), x] /;
    GtQ[n, 1] || gap === 0] /;
  FreeQ[{a, b, c}, x] && IntegerQ[2*n] && GtQ[n, 0] && LinearQ[v, x]

(* sinusoid-raise: Raise the power of the sinusoid.
   Example: 1/(a + b*$Cos[x] + c*$Sin[x])^2 *)
Int[(a_. + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  With[{w = a + b*$Cos[v] + c*$Sin[v], z = c*$Cos[v] + $Sign*b*$Sin[v], gap = Expand[a^2 - b^2 + $Sign*c^2]},
    $Sign*z*w^(n + 1)/((n + 1)*gap*D[v, x]) + a*(2*n + 3)/((n + 1)*gap)*Int[w^(n + 1), x] -
      (n + 2)/((n + 1)*gap)*Int[w^(n + 2), x]] /;
  FreeQ[{a, b, c}, x] && IntegerQ[2*n] && LtQ[n, -1] && LinearQ[v, x] && NeQ[a^2 - b^2 + $Sign*c^2, 0]

(* sinusoid-shift: The sinusoid is one cosine of a shifted angle.
   Example: Sqrt[a + b*$Cos[x] + c*$Sin[x]]
   Example: (b*$Cos[x] + c*$Sin[x])^n *)
Int[(a_. + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  With[{r = Sqrt[b^2 - $Sign*c^2], turn = Sqrt[-$Sign]},
    With[{shifted = IntHide[(a + r*Cos[x])^n, x]},
      (shifted /. {Cos[x] -> (b*$Cos[v] + c*$Sin[v])/r, Sin[x] -> -(c*$Cos[v] + $Sign*b*$Sin[v])/(turn*r),
        x -> turn*v - ArcTan[b, c/turn]})/(turn*D[v, x]) /;
      FreeQ[shifted, Int]]] /;
  FreeQ[{a, b, c, n}, x] && !IntegerQ[n] && LinearQ[v, x] && NeQ[c^2, $Sign*b^2]

(* sinusoid-numerator: Write the numerator with the sinusoid, its derivative and a constant.
   Example: (A + B*$Cos[x] + C*$Sin[x])/(a + b*$Cos[x] + c*$Sin[x])^2
   Example: $Sin[x]/(a + b*$Cos[x] + c*$Sin[x]) *)
Int[u_*(a_. + b_.*$Cos[v_] + c_.*$Sin[v_])^n_, x_Symbol] :=
  With[{{A, B, C} = SinusoidParts[u, $Cos[v], $Sin[v], x], w = a + b*$Cos[v] + c*$Sin[v], norm = b^2 - $Sign*c^2},
    With[{along = Together[(b*B - $Sign*c*C)/norm], across = Together[$Sign*(b*C - c*B)/norm]},
      across*If[EqQ[n, -1], Log[w], w^(n + 1)/(n + 1)]/D[v, x] + along*Int[w^(n + 1), x] +
        Together[A - a*along]*Int[w^n, x]] /;
    (NeQ[a, 0] || NeQ[A, 0] || !OddQ[n] || n === -1)] /;
  FreeQ[{a, b, c, n}, x] && LinearQ[v, x] && NeQ[c^2, $Sign*b^2]
EndTwins[]

(* {A, B, C} if u is A + B*cos + C*sin. *)
SinusoidParts[u_, cos_, sin_, x_Symbol] :=
  With[{parts = {u /. {cos -> 0, sin -> 0}, Coefficient[u, cos], Coefficient[u, sin]}},
    parts /; FreeQ[parts, x]] /;
  AllTrue[TermList[u], FreeQ[#, x] || NonfreeFactors[#, x] === cos || NonfreeFactors[#, x] === sin &]

BeginTwins[Secants]
(* secant-sinusoid: Up to a piecewise constant, the powers of $Wave cancel.
   Example: Sqrt[a + b*$Recip[x] + c*$CoRecip[x]]*Sqrt[$Wave[x]]
   Example: Sqrt[a + b*$Recip[x] + c*$CoRecip[x]]/Sqrt[$Recip[x]]
   Example: $Recip[x]^2/(a + b*$Recip[x] + c*$CoRecip[x])^2 *)
Int[u_*(a_ + b_.*$Recip[v_] + c_.*$CoRecip[v_])^n_, x_Symbol] :=
  With[{w = b + a*$Wave[v] + c*$CoWave[v]},
    If[IntegerQ[n], 1, u*(a + b*$Recip[v] + c*$CoRecip[v])^n/w^n]*Int[w^n, x]] /;
  FreeQ[{a, b, c, n}, x] && (u === $Wave[v]^n || u === $Recip[v]^-n)
EndTwins[]
