(* What serves every inverse function alike, when no rule for its own family has applied. *)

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
  If[AnyTrue[CallsOf[v, Power, x], !RationalQ[PowerExponent[#]] &],
    Map[#*w &, TermList[v]],
    {SimplifyIntegrand[v*w, x]}]
