(* ::Package:: *)

(* Prose (* with a nested comment, a stray ] and a " *) above nothing. *)

(* note: prose, not a name. *)
Int[Sin[x_], x_Symbol] := -Cos[x]

(* note: and so it may come twice. *)
Int[Cos[x_], x_Symbol] :> (* inside *) Sin[x];

(* Int[Tan[x_], x_Symbol] := a rule that is commented out *)
Int[Sinh[x_], x_Symbol] := Cosh[x]; Int[Cosh[x_], x_Symbol] := Sinh[x]

(* exponential: It is its own integral. Example: E^x *)
Int[E^x_, x_Symbol] := E^x
