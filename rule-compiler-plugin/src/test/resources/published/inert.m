Needs["Primitiva`Inert`"]

Int[sin[a_.*x_], x_Symbol] := -cos[a*x]/a /; FreeQ[a, x]

(* square: Integrate by parts.
   Example: cos[x]^2 *)
Int[F_[x_]^2, x_Symbol] := x/2 + If[F === sin, -1, 1]*F[x]*If[F === sin, cos, sin][x]/2 /; MemberQ[{sin, cos}, F]

Int[sec[x_]^3, x_Symbol] := Unintegrable[sec[x]^3, x]

Int[u_, x_Symbol] := Int[u /. {Sin -> sin, Cos -> cos, Sec -> sec}, x] /; !FreeQ[u, _Sin | _Cos | _Sec]
