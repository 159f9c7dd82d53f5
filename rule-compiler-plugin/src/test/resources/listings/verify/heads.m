(* sinc-by-head: A blank may ask for the head of any built-in function.
   Example: Sinc[x] *)
Int[u_Sinc, x_Symbol] := SinIntegral[x] /; u === Sinc[x]
