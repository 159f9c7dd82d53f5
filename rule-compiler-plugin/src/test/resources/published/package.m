(* ::Package:: *)

(* ::Title:: *)
(*A package as Wolfram's front end saves it. "Quotes" and [brackets in comments mean nothing.*)

BeginPackage["Sample`", {"Other`"}];
$Wide::usage = "If $Wide is True, more := \"rules\" apply.";
Scaled::usage = "Scaled[u, n]" <>
  " is n u.";
Check1::big = "`1` is too large.";
Begin["`Private`"];
Clear[Scaled, Listed]; Off[General::spell];

(* ::Section::Closed:: *)
(*Switches*)

$Wide = True;
$depth$ = 0;
Threshold = 3;

If[TrueQ[$Wide],

(* wide-cosine: The cosine, with a slope. *)
Int[Cos[a_.*x_], x_Symbol] :=
  Sin[a*x]/a /;
FreeQ[a, x],

Int[Cos[x_], x_Symbol] :=
  Unknown[x]]

If[TrueQ[$Unset] || Threshold > 3,
Chosen[] := 1;
Also[] := 1,
Chosen[] := 2;
Also[] := 3;
];

If[!ValueQ[$Late], $Late = 5]

(* ::Section:: *)
(*Rules*)

Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]

Int[\[Alpha]_*u_, x_Symbol] :=
  \[Alpha] \[Star] Int[u, x] /; \
FreeQ[\[Alpha], x] \[And] \[Not] SumQ[\[Alpha]]

Int[x_*Cos[x_^2], x_Symbol] := 1/2 \[Star] Subst[Int[Cos[x], x], x, x^2]
Subst[u_, x_, v_] := "not used"
Subst[u_, x_, v_, w_] := Subst[u, x, v*w]

Int[sin[x_], x_Symbol] := -cos[x]

(* The inner integral sees the binding, and the rule after this one does not. *)
Int[Sinh[x_]^2, x_Symbol] :=
  Block[{$inside$ = True}, With[{v = Int[Cosh[2*x], x]}, v/2 - x/2 /; FreeQ[v, Int]]]
Int[Cosh[2*x_], x_Symbol] := Sinh[2*x]/2 /; TrueQ[$inside$]
Int[Tanh[x_], x_Symbol] := Block[{$inside$ = True}, x /; !$inside$]
Int[Tanh[x_], x_Symbol] := Log[Cosh[x]] /; $inside$ =!= True

(* What is no exact value is no answer. *)
Int[Erf[x_], x_Symbol] := N[Pi]*x
Int[Erfc[x_], x_Symbol] := x*TimeConstrained[While[True], 1/1000]
Int[Erfi[x_], x_Symbol] := Indeterminate
Int[Gamma[x_], x_Symbol] := CannotIntegrate[Gamma[x], x]
CannotIntegrate[u_, x_] := Defer[Int][u, x]

(* ::Section:: *)
(*Helpers*)

Scaled[u_, n_:1] := n*u /; n > 0
Listed[u_, l_List:{}, k_Integer:7] := Join[l, {u, k}]
Affine[(a_:0) + b_.*x_, x_Symbol] := {a, b} /; FreeQ[{a, b}, x]
Several[u_] := 1
Several[u_, v_] := 2
Several[u_, v_, w_, rest__] := 3 + Several[rest]
PolyQ[u_, v_, w_, z_] := "mine"
Most[u_] := "mine"
Fact[n_] := Fact[n] = n*Fact[n - 1]
Fact[0] = 1
On[u_] /; AtomQ[u] :=
  "mine"

SetAttributes[{Halved, Paired}, {Listable, Protected}]
Halved[u_] := u/2
Paired[u_, v_] := {v, u}
SetAttributes[Either, Orderless];
Either[n_Integer, u_Symbol] := n*u

Unprotect[LeafCount];
LeafCount[Hold[u_]] := 0
Protect[LeafCount];

Deeper[] := $depth$ = $depth$ + 1
Marked[u_] := If[SumQ[u], $flag$ = True; u, u]
Shadowing[Take_, N_] := {Take[N], N}
Range'[z_] := 2*z
Check1[u_] := (Message[Check1::big, u]; u)
Positive1Q[u_] := With[{v = N[u]}, Head[v] === Real && v > 0]

End[];
EndPackage[];
