Needs["Primitiva`Internal`"]

(* definite-sum: Integrate term by term.
   Example: Int[x + Sin[Sin[x]], {x, -1, 1}] *)
Int[u_Plus, {x_, a_, b_}] :=
  Map[Int[#, {x, a, b}] &, u]
