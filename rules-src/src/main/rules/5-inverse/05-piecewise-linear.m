Needs["Primitiva`Internal`"]

(* An inverse function of its own kind of function, such as ArcTanh[Tanh[v]], is linear in pieces. *)

(* The derivative of the call F[w] if that is constant in pieces; or else False. *)
PiecewiseSlope[F_[G_[v_]], x_] :=
  D[F[G[v]], x] /;
  MemberQ[{{ArcSin, Sin}, {ArcCos, Cos}, {ArcSinh, Sinh}, {ArcCosh, Cosh}}, {F, G}] && LinearQ[v, x]

PiecewiseSlope[F_[w_], x_] :=
  With[{slope = InExponentials[D[F[w], x], x]}, slope /; FreeQ[slope, x]] /;
  MemberQ[{ArcTan, ArcCot, ArcTanh, ArcCoth}, F] && (RationalInTrigQ[w, x] || ExponentialsOnlyQ[w, x])

PiecewiseSlope[z_, x_] := False

(* piecewise-linear: The inverse function undoes the function inside it up to a piecewise constant, so treat it as a linear form.
   Example: x^2/ArcTanh[Tanh[a + b*x]]
   Example: Sqrt[ArcTan[Cot[x]]]/x
   Example: x/ArcCoth[1 - 2/(1 + E^x)]
   Example: x/ArcSinh[Sinh[x]] *)
Int[u_.*(z : F_[w_])^n_., x_Symbol] :=
  With[{slope = PiecewiseSlope[z, x], k = UnusedSymbol[{u, z, n}]},
    With[{b = UnusedSymbol[{u, z, n, k}]},
      If[FreeQ[slope, x],
        Subst[Int[u*(k + slope*x)^n, x], k, z - slope*x],
        Subst[Subst[Int[u*(k + b*x)^n, x], k, z - b*x], b, slope]]] /;
    !FalseQ[slope]] /;
  FreeQ[n, x] && InverseHeadQ[F] && !AlgebraicQ[w, x] && AlgebraicQ[u, x]
