Needs["Primitiva`Internal`"]

(* exponential-for-variable: Put E^(-x) for x, so that the logarithm becomes the variable.
   Example: Int[Log[-Log[x]], {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  Int[InDecayingExponential[u, x], {x, 0, Infinity}] /;
  !FreeQ[FormOnRange[u, {x, 0, 1}], Log[x]]

(* Whether a root, a logarithm or a divisor in u vanishes at a. *)
BranchesAtQ[u_, x_, a_] :=
  AnyTrue[Join[RootsIn[u], CallsOf[u, {Log}, x]],
    !FreeQ[First[#], x] && PolynomialQ[First[#], x] && EqQ[Subst[First[#], x, a], 0] &]

(* v on the range from 0 to the end: as it is if Mellin transforms take it, in a plainer form if it is promising, or False. *)
OnStandardRange[v_, end_, promising_, x_] :=
  Which[!FalseQ[ByMellin[v, end, x]], v, promising, FormOnRange[v, {x, 0, end}], True, False]

(* start-at-zero: Measure from the lower bound.
   Example: Int[(x - 1)^a*E^(-b*x), {x, 1, Infinity}]
   Example: Int[E^(-x)*(x - a)^p, {x, a, Infinity}] *)
Int[u_, {x_, a_, Infinity}] :=
  With[{v = OnStandardRange[Subst[u, x, x + a], Infinity, BranchesAtQ[u, x, a], x]},
    Int[v, {x, 0, Infinity}] /; !FalseQ[v]] /;
  a =!= 0 && FreeQ[a, Infinity]

(* reciprocal-for-variable: Put a multiple of 1/x for x, which leads to the unit interval.
   Example: Int[E^(-a*x)/Sqrt[x^2 - 1], {x, 1, Infinity}]
   Example: Int[E^(-x)/Sqrt[x^2 - a^2], {x, a, Infinity}]
   Example: Int[Log[x]^p/(x*(x + 1)), {x, 1, Infinity}] *)
Int[u_, {x_, a_, Infinity}] :=
  With[{w = a*Subst[u, x, a/x]/x^2, promising = a === 1 && AlgebraicQ[u //. Log[z_] :> z, x] && !RationalFunctionQ[u, x]},
    With[{v = Assuming[a > 0, OnStandardRange[If[promising, Together[w], w], 1, promising, x]]},
      ConditionalExpression[Int[v, {x, 0, 1}], a > 0] /; !FalseQ[v]]] /;
  FreeQ[a, Infinity] && PossiblyQ[a > 0]

(* left-half-line: Put -x for x, which turns the range to the right.
   Example: Int[x^2/(E^(-x) - 1), {x, -Infinity, 0}]
   Example: Int[E^x/(2 + x^2), {x, -Infinity, b}] *)
Int[u_, {x_, -Infinity, b_}] :=
  Int[Subst[u, x, -x], {x, -b, Infinity}] /;
  FreeQ[b, Infinity]

(* onto-unit-interval: Map the range onto the unit interval.
   Example: Int[(x - a)^p*(b - x)^q, {x, a, b}]
   Example: Int[Log[x]/Sqrt[4 - x^2], {x, 0, 2}] *)
Int[u_, {x_, a_, b_}] :=
  With[{promising = BranchesAtQ[u, x, b] || a =!= 0 && BranchesAtQ[u, x, a]},
    With[{v = Assuming[b > a, OnStandardRange[Subst[u, x, a + (b - a)*x], 1, promising, x]]},
      ConditionalExpression[(b - a)*Int[v, {x, 0, 1}], b > a] /; !FalseQ[v]]] /;
  FreeQ[{a, b}, Infinity] && {a, b} =!= {0, 1} && PossiblyQ[b > a]

(* unit-interval-reversed: Put 1 - x for x, so that the logarithm is that of the variable.
   Example: Int[(-Log[1 - x])^p/x, {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  Int[Subst[u, x, 1 - x], {x, 0, 1}] /;
  !FreeQ[u, Log[1 - x]] && FreeQ[u, Log[x]]

(* power-for-variable: Take the power in the exponent as the variable.
   Example: Int[x^3/(E^(x^2) + 1), {x, 0, Infinity}] *)
Int[u_, {x_, 0, Infinity}] :=
  With[{{n} = Union[Map[PowerExponent[NonfreeFactors[NonfreeTerms[#, x], x]] &, ExponentsIn[u, x]]]},
    With[{v = FormOnRange[x^(1/n - 1)*Subst[u, x, x^(1/n)], {x, 0, Infinity}]},
      Int[v, {x, 0, Infinity}]/Abs[n] /;
      ExponentialKindQ[v, x]] /;
    RationalQ[n] && n != 1]

ExponentsIn[u_, x_] :=
  Which[
    FreeQ[u, x] || AtomQ[u], {},
    HyperbolicQ[u] || PowerQ[u] && PowerBase[u] === E, {Last[u]},
    True, Fold[Function[{all, v}, Join[all, ExponentsIn[v, x]]], {}, List @@ u]]

(* unit-frequency: Scale the variable so that the angle is the variable.
   Example: Int[Log[Sin[Pi*x]]^2, {x, 0, 1}] *)
Int[u_, {x_, 0, b_}] :=
  With[{{k} = Union[Map[First[#]/x &, Select[CallsOf[u, {Sin, Cos, Tan, Cot, Sec, Csc}, x], LinearQ[First[#], x] &]]]},
    Int[Subst[u, x, x/k], {x, 0, k*b}]/k /;
    FreeQ[k, x] && k =!= 1 && RationalQ[k*b/Pi]] /;
  b =!= Infinity

(* tangent-for-variable: Take the tangent as the variable.
   Example: Int[Tan[x]^p/(1 + Sin[x]*Cos[x]), {x, 0, Pi/2}]
   Example: Int[Log[1 + Tan[x]], {x, 0, Pi/4}] *)
Int[u_, {x_, a_, b_}] :=
  With[{range = {x, Tan[a], If[b === Pi/2, Infinity, 1]}},
    With[{v = Together[FormOnRange[Subst[TrigExpand[u], x, ArcTan[x]]/(1 + x^2), range]]},
      Int[v, {x, Tan[a], Last[range]}] /;
      AllTrue[RootsIn[v], PowerBase[#] =!= 1 + x^2 &] &&
        (FreeQ[v, ArcTan] || RationalFunctionQ[v/ArcTan[x], x])]] /;
  (a === 0 || a === Pi/4) && (b === Pi/2 || b === Pi/4) && HoldsTrigQ[u, x]

(* angle-of-sine: Put Sin[x] for x.
   Example: Int[ArcSin[x]*ArcCos[x]/x, {x, 0, 1}]
   Example: Int[Cos[z*x]/Sqrt[1 - x^2], {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  Int[FormOnRange[Cos[x]*(u /. {ArcSin[x] -> x, ArcCos[x] -> Pi/2 - x, x -> Sin[x]}), {x, 0, Pi/2}],
    {x, 0, Pi/2}] /;
  !FreeQ[u, ArcSin[x]] || !FreeQ[u, ArcCos[x]] ||
    AnyTrue[FactorsOf[u], PowerBase[#] === 1 - x^2 && HalfIntegerQ[PowerExponent[#]] &]

(* angle-of-tangent: Put Tan[x] for x.
   Example: Int[ArcTan[x]^2/x^2, {x, 0, Infinity}]
   Example: Int[Log[1 + x^2]/(1 + x^2), {x, 0, 1}]
   Example: Int[ArcCot[x]^2, {x, 0, Infinity}] *)
Int[u_, {x_, 0, b_}] :=
  With[{end = If[b === 1, Pi/4, Pi/2]},
    Int[FormOnRange[(u /. {ArcTan[x] -> x, ArcCot[x] -> Pi/2 - x, x -> Tan[x]})/Cos[x]^2, {x, 0, end}],
      {x, 0, end}]] /;
  (b === 1 || b === Infinity) && (!FreeQ[u, ArcTan[x]] || !FreeQ[u, ArcCot[x]] || !FreeQ[u, Log[1 + x^2]])
