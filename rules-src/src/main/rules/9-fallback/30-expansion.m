Needs["Primitiva`Internal`"]

(* multiply-out: Multiply out the sums, and split a rational factor into partial fractions.
   Example: x*(Tan[x] + Log[x]) *)
Int[u_, x_Symbol] :=
  With[{v = ExpandIntegrand[u, x]}, Int[v, x] /; SumQ[v] && GuessWorksQ[v, x]] /;
  MayGuessQ[u] && ExpansionSize[u, x] <= 200

(* factor-integrand: Put the integrand over one denominator, and factor it.
   Example: x/(a^2 + 2*a*b*ArcSin[x] + b^2*ArcSin[x]^2) *)
Int[u_, x_Symbol] :=
  With[{v = Factor[u]}, Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
  MayGuessQ[u] && ExpansionSize[u, x] <= 200
