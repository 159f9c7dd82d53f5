(* sign: A lost sign.
   Example: Sin[2*x] *)
Int[Sin[a_.*x_], x_Symbol] := Cos[a*x]/a /; FreeQ[a, x]

(* right-on-its-example: It forgets the slope, which the example does not show.
   Example: Cos[x] *)
Int[Cos[a_.*x_], x_Symbol] := Sin[a*x] /; FreeQ[a, x]

Int[Sqrt[x_^2], x_Symbol] := x^2/2

Int[x_^n_*E^x_, x_Symbol] := x^n*E^x + n*Int[x^(n - 1)*E^x, x] /; IGtQ[n, 0]

Int[Tan[x_]*Log[x_], x_Symbol] := Subst[Int[Tan[E^x]*x, x], x, Log[x]]

(* misplaced: Its example is for another rule.
   Example: Cosh[x] *)
Int[Sinh[x_], x_Symbol] := Cosh[x]

(* It is right, and only gets a wrong integral from the first rule. *)
Int[x_*Sin[a_.*x_], x_Symbol] := With[{v = IntHide[Sin[a*x], x]}, x*v - Int[v, x]] /; FreeQ[a, x]

Int[Log[x_]^n_, x_Symbol] := x /; IntegerQ[n] && FractionQ[n]
