Needs["Primitiva`Internal`"]

(* by-antiderivative: Take the difference of an antiderivative at the ends, less its jumps between them.
   Example: Int[x*ArcTan[x], {x, 1, 2}]
   Example: Int[x^p, {x, 2, Infinity}]
   Example: Int[1/(x - 1)^4, {x, 0, 3}] *)
Int[u_, {x_, a_, b_}] :=
  With[{value = ByAntiderivative[u, {x, a, b}]},
    value /;
    !FalseQ[value]]
