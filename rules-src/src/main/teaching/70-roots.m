Needs["Primitiva`Internal`"]

(* conjugate: Multiply above and below by the conjugate of the denominator.
   Example: 1/(1 - Sin[x])
   Example: Cos[x]/(2 + 2*Cos[x])
   Example: 1/(1 + Cosh[x])
   Example: 1/(Sqrt[x] - Sqrt[x - 1]) *)
Int[w_.*(p_ + q_)^n_, x_Symbol] :=
  With[{product = Expand[p^2 - q^2]},
    With[{plain = If[FreeQ[product, x], product, PythagoreanSquare[p, q, x]]},
      Rewritten[
        {"Multiply above and below by ", (p - q)^-n, ", and use ",
          If[plain === product, {(p + q)*(p - q), plain}, {(p + q)*(p - q), product, plain}], "."},
        w*(p - q)^-n*plain^n, x] /;
      !FalseQ[plain] && plain =!= 0]] /;
  (n == -1 || n == -2) && !SumQ[p] && !SumQ[q] && !FreeQ[q, x] && !RationalFunctionQ[q, x]

(* p^2 - q^2 as one square, where q is p times a sine or cosine but for its sign; or False. *)
PythagoreanSquare[p_, q_, x_] :=
  If[FreeQ[p, x] && EqQ[FreeFactors[q, x]^2, p^2],
    With[{t = NonfreeFactors[q, x]},
      Switch[t, Sin[_], p^2*Cos[First[t]]^2, Cos[_], p^2*Sin[First[t]]^2, Cosh[_], -p^2*Sinh[First[t]]^2, _, False]],
    False]

(* rationalize: Take a root, an exponential or a logarithm as the new variable.
   Example: 1/(1 + Sqrt[x])
   Example: Sqrt[(1 - x)/x]
   Example: 1/(Sqrt[x] + x^(1/3))
   Example: 1/(1 + E^x)
   Example: Sin[Sqrt[x]] *)
Int[f_, x_Symbol] :=
  With[{change = OneOf[Select[ChangesOfVariable[f, x], RemovesQ[#, x] && !EvidentQ[#, f, x] &]]},
    Substituted[change, x] /; ListQ[change]]

(* Whether the change removes a root, an exponential or a logarithm, and brings in no new root. *)
RemovesQ[{z_, g_, _, _}, x_] :=
  Which[
    Head[z] === Log, LinearQ[First[z], x] && FreeQ[g, Log],
    FractionQ[PowerExponent[z]], Length[Select[RootsIn[g], !FreeQ[#, x] && FreeQ[PowerExponent[#], x] &]] <= If[LinearQ[PowerBase[z], x], 1, 0],
    True, PowerQ[z] && FreeQ[PowerBase[z], x] && LinearQ[PowerExponent[z], x]]

(* trig-substitution: Remove the root by a trigonometric substitution.
   Example: Sqrt[9 - x^2]/x^2
   Example: 1/(x^2*Sqrt[4 + 9*x^2])
   Example: 1/(x^3*Sqrt[x^2 - 16])
   Example: ArcTan[x]/(1 + x^2)^(3/2) *)
Int[f_, x_Symbol] :=
  With[{{_[q, _], ___} = Select[RootsIn[f],
      HalfIntegerQ[PowerExponent[#]] && MatchQ[PowerBase[#], a_ + b_.*x^2 /; FreeQ[{a, b}, x]] &]},
    With[{{value, root, triangle, angle} = Triangle[Coefficient[q, x, 0], Coefficient[q, x, 2], Sqrt[q], x]},
      With[{g = f /. {q^n_ :> root^(2*n) /; IntegerQ[2*n], q -> root^2, Last[triangle] -> "u", x -> value}},
        Explained["trig-substitution",
          {"Let ", {x, value}, ", so that ", {{"dx", D[value, "u"]*"du"}, {Sqrt[q], root}}, "."},
          BackByTriangle[triangle, Subst[Pulled[Shortest[WithoutWaveQuotients[g*D[value, "u"] /. "u" -> x, x], x], x], x, angle]]]]]] /;
  OnRealLineQ[x]

(* For the root r of a + b*x^2: x and r in the angle "u", the triangle {sine, cosine, angle}, and the angle exactly.
   The angle of a secant is taken where the tangent is positive, so for negative x it is half a turn further on. *)
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[a], k = PositiveRoot[-b]},
    {p*Sin["u"]/k, p*Cos["u"], {k*x/p, r/p, ArcSin[k*x/p]}, ArcSin[k*x/p]} /; !FalseQ[p] && !FalseQ[k]] /;
  NegQ[b]
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[a], k = PositiveRoot[b]},
    {p*Tan["u"]/k, p*Sec["u"], {k*x/r, p/r, ArcTan[k*x/p]}, ArcTan[k*x/p]} /; !FalseQ[p] && !FalseQ[k]] /;
  PosQ[a]
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[-a], k = PositiveRoot[b]},
    {p*Sec["u"]/k, p*Tan["u"], {r/(k*x), p/(k*x), ArcTan[r/p]}, ArcTan[r/p] + Pi*(1 - Sign[x])/2} /;
    !FalseQ[p] && !FalseQ[k]]
