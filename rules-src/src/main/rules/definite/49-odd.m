Needs["Primitiva`Internal`"]

(* odd-about-the-middle: The integrand is odd about the middle of the range, so the halves cancel.
   Example: Int[Sin[Sin[x]], {x, -1, 1}] *)
Int[u_, {x_, a_, b_}] :=
  ConditionalExpression[0, ConvergenceCondition[u, {x, a, b}]] /;
  FreeQ[{a, b}, Infinity] && EqQ[u + Subst[u, x, a + b - x], 0]
