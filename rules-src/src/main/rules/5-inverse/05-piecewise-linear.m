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

(* Whether the linear argument inside w has a constant term. Without one, the piecewise constant is zero on the piece
   around the origin, so the rule must not divide by it: it tries zero, and a rule that divides by zero does not apply. *)
OffsetArgumentQ[w_, x_] :=
  AnyTrue[Join[Map[First, TrigCalls[w, x]], Map[PowerExponent, CallsOf[w, Power, x]]], NeQ[# /. x -> 0, 0] &]

(* piecewise-linear: The inverse function undoes the function inside it up to a piecewise constant, so treat it as a linear form.
   Example: x^2/ArcTanh[Tanh[a + b*x]]
   Example: Sqrt[ArcTan[Cot[1 + x]]]/x
   Example: x/ArcCoth[1 - 2/(1 + E^x)]
   Example: x/ArcSinh[Sinh[x]] *)
Int[u_.*(z : F_[w_])^n_., x_Symbol] :=
  With[{slope = PiecewiseSlope[z, x], k = UnusedSymbol[{u, z, n}]},
    With[{b = If[FreeQ[slope, x], slope, UnusedSymbol[{u, z, n, k}]]},
      With[{v = IntHide[u*(k + b*x)^n, x]},
        With[{answer = v /. k -> z - b*x}, If[b === slope, answer, answer /. b -> slope]] /;
        FreeQ[v, Int] && (OffsetArgumentQ[w, x] || FreeQ[v /. k -> 0, Int])]] /;
    !FalseQ[slope]] /;
  FreeQ[n, x] && InverseHeadQ[F] && !AlgebraicQ[w, x] && AlgebraicQ[u, x]
