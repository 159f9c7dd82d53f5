Needs["Primitiva`Internal`"]

(* What serves every inverse function alike, when no rule for its own family has applied. *)

(* inverse-power-times-derivative: The other factor is the derivative of the inverse function, up to a piecewise constant.
   Example: ArcCosh[Sqrt[1 + b*x^2]]^n/Sqrt[1 + b*x^2]
   Example: x/((1 + x^4)*ArcTan[x^2]) *)
Int[u_*(a_. + b_.*F_[z_])^n_., x_Symbol] :=
  With[{k = SteadyRatio[u, D[F[z], x], x]},
    k*If[EqQ[n, -1], Log[a + b*F[z]], (a + b*F[z])^(n + 1)/(n + 1)]/b /; !FalseQ[k]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && !FreeQ[z, x] && InverseFunctionFreeQ[u, x]

(* inverse-by-parts: Integrate by parts against the other factor, whose integral holds no inverse function.
   Example: (a + b*ArcCosh[c*x])/(d + e*x^2)^(3/2)
   Example: (d*x)^m*ArcSinh[c*x]^2
   Example: x*ArcSin[Sqrt[x]] *)
Int[u_.*(a_. + b_.*F_[z_])^n_., x_Symbol] :=
  With[{v = IntHide[u, x], w = a + b*F[z]},
    With[{rest = ByPartsRest[v, D[F[z], x]*w^(n - 1), x]},
      v*w^n - b*n*Total[Map[Int[#, x] &, rest]] /; AllTrue[rest, IntegrableQ[#, x] &]] /;
    InverseFunctionFreeQ[v, x]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 0] && InverseHeadQ[F] && !FreeQ[z, x] && InverseFunctionFreeQ[u, x] && InverseFunctionFreeQ[z, x]

(* The integrands that add up to v*w: one for each term of v if those have symbolic exponents, or else one. *)
ByPartsRest[v_, w_, x_] :=
  Which[
    !SumQ[v] && AlgebraicQ[v, x] && !AlgebraicQ[w, x], {v*w},
    AnyTrue[CallsOf[v, Power, x], !RationalQ[PowerExponent[#]] &], Map[#*w &, TermList[v]],
    True, {SimplifyIntegrand[v*w, x]}]
