Needs["Primitiva`Internal`"]

(* multiply-out: Multiply out the sums, and split a rational factor into partial fractions.
   Example: x*(Tan[x] + Log[x]) *)
Int[u_, x_Symbol] :=
  With[{v = ExpandIntegrand[u, x]}, Int[v, x] /; SumQ[v] && GuessWorksQ[v, x]] /;
  MayGuessQ[u] && ExpansionSize[u, x] <= 200
