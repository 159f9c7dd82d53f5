Needs["Primitiva`Internal`"]

(* This stands before sums are split. The sums that rules leave have been split on purpose. *)

(* join-terms-on-a-curve: Keep the terms with one root together, since only their sum has an elementary integral.
   Example: 1/Sqrt[1 + x^5] + 7*x^5/(2*Sqrt[1 + x^5]) *)
Int[u_Plus, x_Symbol] :=
  With[{v = JoinTermsOnCurves[u, x]}, Int[v, x] /; v =!= False] /;
  AskedForQ[u]
