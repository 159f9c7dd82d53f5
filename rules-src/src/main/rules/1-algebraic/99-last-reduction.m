Needs["Primitiva`Internal`"]

(* reduce-any-powers: Subtract a derivative that leaves simple poles, each of which can then be done.
   Example: (1 + x^2)^p/((1 + x)*(2 + x)) *)
Int[u_Times, x_Symbol] :=
  With[{v = ReducePowers[u, x]}, v[[1]] + Int[v[[2]], x] /; ListQ[v] && IntegrableQ[v[[2]], x]] /;
  RadicandsUpToQ[u, 12, x]
