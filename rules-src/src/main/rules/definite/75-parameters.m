Needs["Primitiva`Internal`"]

(* derivative-in-parameter: The integrand vanishes with a factor t. Integrate its derivative in t, and then over t.
   Example: Int[Log[1 + b*Cos[x]]/Cos[x], {x, 0, Pi}]
   Example: Int[ArcTan[2*Sin[x]]/Sin[x], {x, 0, Pi/2}] *)
Int[u_*(w:(Log[1 + v_] | ArcTan[v_] | ArcTanh[v_])), {x_, a_, b_}] :=
  With[{{slope, t, k, condition} = ThroughParameter[u, w, v, {x, a, b}]},
    ConditionalExpression[Int[slope, {t, 0, k}], condition]]

(* derivatives-in-parameters: Split the logarithm of a product, and integrate each part by its derivative in a parameter.
   Example: Int[Log[(1 + a*Cos[x])/(1 + b*Cos[x])]/Cos[x], {x, 0, Pi}]
   Example: Int[Log[(1 + Cos[x]/2)^2*(1 - Cos[x]/3)]/Cos[x], {x, 0, Pi}] *)
Int[u_*Log[w_Times], {x_, a_, b_}] :=
  With[{parts = Map[ThroughFactor[u, #, {x, a, b}] &, FactorsOf[w]]},
    ConditionalExpression[Sum[n*Int[f, {t, 0, k}], {{n, f, t, k, _}, parts}],
      AllConditions[Map[Last[#] &, parts]]] /;
    AllTrue[parts, ListQ[#] &]] /;
  AllTrue[FactorsOf[w], MatchQ[PowerBase[#], 1 + _] && IntegerQ[PowerExponent[#]] &]

ThroughFactor[u_, (1 + v_)^n_., range_] :=
  With[{{f, t, k, condition} = ThroughParameter[u, Log[1 + v], v, range]}, {n, f, t, k, condition}]

ThroughFactor[u_, w_, range_] := False

(* {slope, t, k, condition}, where the integral of u*w is that of the slope over t from 0 to k, the constant factor of
   v. The size of w grows with t, so the integral is continuous in t. *)
ThroughParameter[u_, w_, v_, {x_, a_, b_}] :=
  With[{t = UnusedSymbol[{u, v, a, b}], k = FreeFactors[v, x]},
    With[{slope = Simplify[u*D[w /. v -> t*v/k, t]], between = BetweenZeroAnd[t, k]},
      With[{{value, condition} = DefiniteValue[slope, {x, a, b}, between]},
        With[{atEnd = (condition /. t -> k)},
          {value, t, k, AllConditions[{atEnd, Assuming[atEnd, ConvergenceCondition[u*w, {x, a, b}]]}]} /;
          HoldsBetweenQ[condition, atEnd, t, k]]] /;
      InverseFunctionFreeQ[slope, x]]] /;
  !FreeQ[v, x] && !SumQ[v] && RealValuedQ[v] && InverseFunctionFreeQ[u, x]

BetweenZeroAnd[t_, k_] :=
  Which[
    ProvablyQ[k > 0], ConditionOf[t > 0 && t < k],
    ProvablyQ[k < 0], ConditionOf[t < 0 && t > k],
    True, ConditionOf[Element[t, Reals] && t != 0]]

HoldsBetweenQ[condition_, atEnd_, t_, k_] :=
  Assuming[atEnd && t > 0 && t < k, !PossiblyQ[k > 0] || ProvablyQ[condition]] &&
    Assuming[atEnd && t < 0 && t > k, !PossiblyQ[k < 0] || ProvablyQ[condition]]
