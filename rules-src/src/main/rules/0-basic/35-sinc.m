(* sinc-as-quotient: Write Sinc[z] as Sin[z]/z.
   Example: Sinc[a + b*x]
   Example: x*Sinc[x]
   Example: Sinc[x]^2 *)
Int[u_.*Sinc[z_]^n_., x_Symbol] := Int[u*(Sin[z]/z)^n, x] /; !FreeQ[z, x]
