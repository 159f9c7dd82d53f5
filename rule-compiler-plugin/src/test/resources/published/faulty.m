(* ::Package:: *)

Int[Sin[x_], x_Symbol] := -Cos[x] (* kept *)
Needs["Other`"] (* ! no package is loaded *)
Int[Cos[x_], x_Symbol] := Sin[x] (* kept *)
<<Other` (* ! no package is loaded *)
Int[Sin[x_], x_Symbol] := x (* ! unreachable *)

(* A helper with one faulty case takes its other cases and its callers with it, but not its other arities. *)
Size[u_Plus] := Frobnicate[u, v_ -> v] (* ! unknown function Frobnicate *)
Size[u_] := 1 (* ! left out with Size *)
Size[u_, v_] := 2
Twice[u_] := 2*Size[u] (* ! left out with Size *)
Int[Tan[u_], x_Symbol] := Twice[u] (* ! left out with Twice *)
Int[Tan[x_], x_Symbol] := Size[x, x] (* kept *)

(* The same for one that cannot be parsed, and for a fault that shows only as its code is written. *)
BrokenQ[u_] := (u (* ! never closed *)
Int[Cot[x_], x_Symbol] := x /; !BrokenQ[x] (* ! left out with BrokenQ *)
Pole[u_] := u + 1/0 (* ! division by zero *)
Int[Sec[u_], x_Symbol] := Pole[u] (* ! left out with Pole *)
Int[Sec[x_], x_Symbol] := ArcTanh[Sin[x]] (* kept *)

Lost[u_Plus] -> 2 (* ! expected a definition *)

Lost[u_] := 1 (* ! left out with Lost *)
$Bound = {1, 2 (* ! never closed *)

Int[Csc[x_], x_Symbol] := x /; TrueQ[$Bound] (* ! left out with $Bound *)

If[TrueQ[$Off],
Inner1[u_] := u,
Inner1[u_] := u + * 2] (* ! unexpected '*' *)
Int[Erf[x_], x_Symbol] := Inner1[x] (* ! left out with Inner1 *)
If[$VersionNumber < 12, Old[u_] := u] (* ! cannot be decided *)
Int[Erfc[x_], x_Symbol] := Old[x] (* ! left out with Old *)

SetAttributes[Joined, Flat] (* ! not supported *)
Joined[u_, v_] := u + v (* ! left out with Joined *)
SetAttributes[Lazy, HoldAll] (* ! has no effect *)
Lazy[u_] := u
$Once = 1
$Once = 2 (* ! keeps the value *)
Subst[u_, x_, v_] := u (* ! the built-in Subst is used *)
Subst[u_, x_Symbol, v_Plus] := u

(* What Wolfram's language has, and the rule language does not. *)
Thing /: Log[Thing[u_]] := u (* ! by the head of an argument *)
Unprotect[Sin]
Sin[u_List] := u (* ! part of the language *)
Spread[u_] := (Plus[##] &) @@ u (* ! '##' is not supported *)
Infix1[u_] := u ~Join~ u (* ! unexpected character '~' *)
Tagged[u_] := Catch[Throw[u, 1], 1] (* ! Catch takes 1 argument *)
Leaves[u_] := Do[Break[], {3}] (* ! unknown function Break *)
Repeats[{u_ ..}] := u (* ! unexpected *)
Gathered[u_] := Reap[u, 1] (* ! Reap takes 1 argument *)
Every[test_, u_] := AllTrue[u, test]
Linears[u_, x_] := Every[LinearQ[#, x] &, u] (* ! cannot hold a predicate *)
Slip[u_] := Module[{Result = u}, Resultt] (* ! does not bind Resultt *)
Int[Log[a_:2], x_Symbol] := x (* ! default of its own *)
Int[u_, x_, flag_] := u (* ! a rule has the form *)
Int[Log[x_], x_Symbol] := x*Log[x] - x (* kept *)
