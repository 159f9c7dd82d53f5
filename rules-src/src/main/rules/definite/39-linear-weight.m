Needs["Primitiva`Internal`"]

(* linear-times-symmetric: The other factor is even about the middle of the range, so the linear one counts with its value there.
   Example: Int[x*Sin[x]/(1 + Cos[x]^2), {x, 0, Pi}] *)
Int[(c_. + d_.*x_)*u_, {x_, a_, b_}] :=
  With[{{value, condition} = DefiniteValue[u, {x, a, b}]},
    ConditionalExpression[(c + d*(a + b)/2)*value, condition]] /;
  FreeQ[{c, d}, x] && FreeQ[{a, b}, Infinity] && HoldsTrigQ[u, x] && EqQ[u, Subst[u, x, a + b - x]]
