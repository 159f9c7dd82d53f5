Needs["Primitiva`Internal`"]

(* derivative-in-parameter: The integrand vanishes with a factor t. Integrate its derivative in t, and then over t.
   Example: Int[Log[1 + b*Cos[x]]/Cos[x], {x, 0, Pi}]
   Example: Int[ArcTan[2*Sin[x]]/Sin[x], {x, 0, Pi/2}] *)
Int[u_*(w:(Log[1 + v_] | ArcTan[v_] | ArcTanh[v_])), {x_, a_, b_}] :=
  With[{{value} = ThroughParameter[u, w, v, {x, a, b}]}, value]

(* derivatives-in-two-parameters: Split the logarithm, and integrate each part by its derivative in a parameter.
   Example: Int[Log[(1 + a*Cos[x])/(1 + b*Cos[x])]/Cos[x], {x, 0, Pi}] *)
Int[u_*Log[(1 + v_)/(1 + w_)], {x_, a_, b_}] :=
  With[{{above} = ThroughParameter[u, Log[1 + v], v, {x, a, b}], {below} = ThroughParameter[u, Log[1 + w], w, {x, a, b}]},
    above - below]

(* {result} for u*w, where w vanishes with its part v. Each w that occurs grows with t, which dominates the integrand. *)
ThroughParameter[u_, w_, v_, {x_, a_, b_}] :=
  With[{t = UnusedSymbol[{u, v, a, b}], k = FreeFactors[v, x]},
    With[{slope = Simplify[u*D[w /. v -> t*v/k, t]], between = BetweenZeroAnd[t, k]},
      With[{{value, condition} = DefiniteValue[slope, {x, a, b}, between]},
        With[{atEnd = (condition /. t -> k)},
          {ConditionalExpression[Int[value, {t, 0, k}], atEnd && ConvergenceCondition[u*w, {x, a, b}]]} /;
          HoldsBetweenQ[condition, atEnd, t, k]]] /;
      InverseFunctionFreeQ[slope, x] || !FreeQ[u, ArcTan]]] /;
  !FreeQ[v, x] && !SumQ[v] && RealValuedQ[v] && (InverseFunctionFreeQ[u, x] || RationalFunctionQ[u /. ArcTan[z_] :> z, x])

BetweenZeroAnd[t_, k_] :=
  Which[
    ProvablyQ[k > 0], ConditionOf[t > 0 && t < k],
    ProvablyQ[k < 0], ConditionOf[t < 0 && t > k],
    True, ConditionOf[Element[t, Reals] && t != 0]]

HoldsBetweenQ[condition_, atEnd_, t_, k_] :=
  Assuming[atEnd && t > 0 && t < k, !PossiblyQ[k > 0] || ProvablyQ[condition]] &&
    Assuming[atEnd && t < 0 && t > k, !PossiblyQ[k < 0] || ProvablyQ[condition]]
