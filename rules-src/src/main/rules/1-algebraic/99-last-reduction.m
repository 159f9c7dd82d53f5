Needs["Primitiva`Internal`"]

(* reduce-any-powers: Subtract a derivative that leaves simple poles, each of which can then be done.
   Example: (1 + x^2)^p/((1 + x)*(2 + x)) *)
Int[u_Times, x_Symbol] :=
  With[{{done, rest} = ReducePowers[u, x]}, done + Int[rest, x] /; IntegrableQ[rest, x]] /;
  RadicandsUpToQ[u, 12, x]
