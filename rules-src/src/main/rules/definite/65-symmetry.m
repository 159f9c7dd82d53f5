Needs["Primitiva`Internal`"]

(* {v} with v the mean of u and its image under the involution x -> y of the range, if that is simpler than u. *)
MeanWithImage[u_, y_, {x_, a_, b_}] :=
  With[{plain = FormOnRange[u, {x, a, b}], image = FormOnRange[-D[y, x]*Subst[u, x, y], {x, a, b}]},
    With[{v = Smaller[Simplify[(plain + image)/2], Together[(plain + image)/2]]},
      {v} /;
      FreeQ[v, x] || DifficultyIn[v, x] < DifficultyIn[plain, x] && DifficultyIn[v, x] < DifficultyIn[u, x] && NeQ[plain, image]]] /;
  LeafCount[u] < 120

(* The number of places at which x occurs, with more for each function around it. *)
DifficultyIn[u_, x_] :=
  Which[
    FreeQ[u, x], 0,
    u === x, 1,
    SumQ[u] || ProductQ[u] || PowerQ[u] && IntegerQ[PowerExponent[u]], Total[Map[DifficultyIn[#, x] &, List @@ u]],
    True, Which[TrigQ[u], 0, InverseFunctionQ[u], 4, True, 2] + Total[Map[DifficultyIn[#, x] &, List @@ u]]]

(* mean-with-reflection: Reflect the range about its middle, and take the mean of the two integrands.
   Example: Int[1/(1 + Tan[x]^m), {x, 0, Pi/2}]
   Example: Int[Cos[x]/(1 + E^x), {x, -1, 1}] *)
Int[u_, {x_, a_, b_}] :=
  With[{{v} = MeanWithImage[u, a + b - x, {x, a, b}]},
    ConditionalExpression[Int[v, {x, a, b}], ConvergenceCondition[u, {x, a, b}]]] /;
  FreeQ[{a, b}, Infinity]

(* mean-with-negative: Put -x for x, and take the mean of the two integrands.
   Example: Int[1/((1 + x^2)*(1 + E^x)), {x, -Infinity, Infinity}] *)
Int[u_, {x_, -Infinity, Infinity}] :=
  With[{{v} = MeanWithImage[u, -x, {x, -Infinity, Infinity}]},
    ConditionalExpression[Int[v, {x, -Infinity, Infinity}], ConvergenceCondition[u, {x, -Infinity, Infinity}]]]

(* mean-with-reciprocal: Put a multiple of 1/x for x, and take the mean of the two integrands.
   Example: Int[1/((1 + x^2)*(1 + x^a)), {x, 0, Infinity}]
   Example: Int[ArcTan[x]/x, {x, 1/2, 2}] *)
Int[u_, {x_, a_, b_}] :=
  With[{{v} = MeanWithImage[u, If[a === 0, ReciprocalScale[u, x], a*b]/x, {x, a, b}]},
    ConditionalExpression[Int[v, {x, a, b}], ConvergenceCondition[u, {x, a, b}]]] /;
  If[a === 0, b === Infinity, b =!= Infinity && ProvablyQ[a > 0 && b > a]]

(* The product of the roots of a quadratic divisor, which its reciprocal image must keep. *)
ReciprocalScale[u_, x_] :=
  With[{Q = PolynomialDivisor[u, x]},
    With[{k = If[QuadraticQ[Q, x], Coefficient[Q, x, 0]/Coefficient[Q, x, 2], 1]}, If[ProvablyQ[k > 0], k, 1]]]

(* whole-periods: The range is a whole number of periods, and each gives the same.
   Example: Int[Log[3 + Sin[x]], {x, 1, 1 + 4*Pi}] *)
Int[u_, {x_, a_, b_}] :=
  Expand[(b - a)/(2*Pi)]*Int[u, {x, 0, 2*Pi}] /;
  FreeQ[{a, b}, Infinity] && {a, b} =!= {0, 2*Pi} && HoldsTrigQ[u, x] && ProvablyQ[Element[Expand[(b - a)/(2*Pi)], Integers]] &&
    EqQ[u, Subst[u, x, x + 2*Pi]]

(* even-about-the-middle: The integrand is even about the middle of the range, so the halves are equal.
   Example: Int[Log[Sin[x]]^2, {x, 0, Pi}]
   Example: Int[Cos[x]/Sqrt[1 - x^2], {x, -1, 1}] *)
Int[u_, {x_, a_, b_}] :=
  2*If[a === 0, Int[u, {x, 0, b/2}], Int[Subst[u, x, x + Expand[(a + b)/2]], {x, 0, Expand[(b - a)/2]}]] /;
  FreeQ[{a, b}, Infinity] && (a =!= 0 || HoldsTrigQ[u, x] && b =!= Pi/2) && EqQ[u, Subst[u, x, a + b - x]]

(* even-on-the-line: The integrand is even, so the halves of the line are equal.
   Example: Int[E^(-x^2 - 1/x^2), {x, -Infinity, Infinity}] *)
Int[u_, {x_, -Infinity, Infinity}] :=
  2*Int[u, {x, 0, Infinity}] /;
  EvenInQ[u, x]
