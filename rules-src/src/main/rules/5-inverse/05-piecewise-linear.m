Needs["Primitiva`Internal`"]

(* An inverse function of its own kind of function, such as ArcTanh[Tanh[v]], is linear in pieces. *)

(* The derivative of the call F[G[v]] if that is constant in pieces; or else False. *)
PiecewiseSlope[F_[G_[v_]], x_] :=
  Which[
    MemberQ[{ArcTanh, ArcCoth}, F] && MemberQ[{Tanh, Coth}, G], D[v, x],
    MemberQ[{{ArcTan, Tan}, {ArcCot, Cot}}, {F, G}], D[v, x],
    MemberQ[{{ArcTan, Cot}, {ArcCot, Tan}}, {F, G}], -D[v, x],
    MemberQ[{{ArcSin, Sin}, {ArcCos, Cos}, {ArcSinh, Sinh}, {ArcCosh, Cosh}}, {F, G}], D[F[G[v]], x],
    True, False] /;
  LinearQ[v, x]

(* piecewise-linear: The inverse function undoes the function inside it up to a piecewise constant, so treat it as a linear form.
   Example: x^2/ArcTanh[Tanh[a + b*x]]
   Example: Sqrt[ArcTan[Cot[x]]]/x
   Example: x/ArcSinh[Sinh[x]] *)
Int[u_.*(z : F_[G_[v_]])^n_., x_Symbol] :=
  With[{slope = PiecewiseSlope[z, x], k = UnusedSymbol[{u, z, n}]},
    With[{b = UnusedSymbol[{u, z, n, k}]},
      If[FreeQ[slope, x],
        Subst[Int[u*(k + slope*x)^n, x], k, z - slope*x],
        Subst[Subst[Int[u*(k + b*x)^n, x], k, z - b*x], b, slope]]] /;
    !FalseQ[slope]] /;
  FreeQ[n, x] && InverseHeadQ[F] && LinearQ[v, x] && AlgebraicQ[u, x]
