(* A listing that reaches much of the link package. Most results show what was matched, and are no antiderivatives. *)
BeginPackage["Stored`"];
Needs["Primitiva`Inert`"]
Scaled::usage = "Scaled[u, n] is n u.";
Begin["`Private`"];

Dawson'[z_] := 1 - 2*z*Dawson[z]

Int[c_, x_Symbol] := c*x /; FreeQ[c, x]
Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]
Int[1/(a_. + b_.*x_), x_Symbol] := Log[a + b*x]/b /; FreeQ[{a, b}, x]
Int[Sqrt[a_ + b_.*x_^2], x_Symbol] := {a, b} /; FreeQ[{a, b}, x]
Int[(a_ + x_)^m_*(b_ + x_)^n_, x_Symbol] := {a, m, b, n} /; FreeQ[{a, b}, x] && IGtQ[n, 0] && m > n
Int[(a_ + x_)^m_*(b_ + x_)^n_, x_Symbol] := {m, n} /; FreeQ[{a, b}, x] && FractionQ[m] && ILtQ[n, 0]
Int[x_^m_.*E^(a_.*x_), x_Symbol] := {m, a} /; FreeQ[{a, m}, x]
Int[Cos[x_]*Sin[x_]^n_., x_Symbol] := Subst[Int[x^n, x], x, Sin[x]] /; FreeQ[n, x]
Int[c_*u_, x_Symbol] := c*Int[u, x] /; FreeQ[c, x]
Int[w:(Tan | Cot)[x_], x_Symbol] := w
Int[Sin[Complex[0, z_] + x_], x_Symbol] := z
Int[Log[u_], x_Symbol] := With[{v = D[u, x]}, v /; Not[FreeQ[v, x]]]
Int[Erf[u_], x_Symbol] := Module[{s = 0}, Do[s = s + u^k, {k, 1, 3}]; s]
Int[Erfc[u_], x_Symbol] := {u /. Sin[v_] :> v^2, Sum[k, {k, 1, 3}], Switch[u, _Plus, 1, _, 2], HalfIntegerQ[u]}
Int[Erfi[u_], x_Symbol] := {Coefficient[u, x, 1], Exponent[u, x], PolynomialQ[u, x]}
Int[F_[first_, middle___, x_], x_Symbol] := {F, first, {middle}} /; first === 7

(* The language has a function of this name too. The listing's own wins. *)
HalfIntegerQ[u_] := "mine"

(* A rule for the real line only, and one that asks the assumptions. *)
Int[Sqrt[x_^2], x_Symbol] := x*Abs[x]/2 /; OnRealLineQ[x]
Int[1/Sqrt[a_^2 - x_^2], x_Symbol] := ArcSin[x/a] /; FreeQ[a, x] && GtQ[a, 0]

(* Definite rules: with a condition, divergent, and one that leaves another integral. *)
Int[E^(c_.*x_), {x_, 0, Infinity}] := ConditionalExpression[-1/c, c < 0] /; FreeQ[c, x]
Int[1/x_, {x_, 0, b_}] := Divergent[] /; GtQ[b, 0]
Int[x_*E^(c_.*x_), {x_, 0, Infinity}] := -Int[E^(c*x), {x, 0, Infinity}]/c /; FreeQ[c, x]

(* Shapes. A misfit rejects the binding in the first rule, and ends the second. *)
Int[ArcTan[u_], x_Symbol] := With[{{c, b} = CoefficientList[u, x]}, {b, c}]
Int[ArcTan[u_], x_Symbol] := {Sum[c*k, {{c, k}, {CoefficientList[u, x]}}]}
Int[ArcTan[u_], x_Symbol] := With[{{c, ___, a} = CoefficientList[u, x]}, {a, c, "longer"}]

(* Functions that are built in but not reserved. *)
Int[BesselJ[1, x_], x_Symbol] := -BesselJ[0, x]
Int[Sinc[x_], x_Symbol] := SinIntegral[x]
Int[HeavisideTheta[x_], x_Symbol] := x*HeavisideTheta[x]
Int[Max[0, x_], x_Symbol] := {Max[1, 2], D[AiryAi[x], x]}

(* The forms of published listings. *)
$Wide = True;
$depth$ = 0;

If[TrueQ[$Wide],
  Int[Sinh[a_.*x_], x_Symbol] := 1/a \[Star] (Cosh[a*x] + 1) /; FreeQ[a, x],
  Int[Sinh[x_], x_Symbol] := Unknown[x]]

Int[sec[x_]^2, x_Symbol] := tan[x]
Int[Sec[x_]^2, x_Symbol] := Int[Sec[x]^2 /. Sec -> sec, x]
Int[Csc[x_]^2, x_Symbol] := Int[csc[x]^3, x]
Int[Csc[x_]^3, x_Symbol] := "activated"
Int[Cot[x_]^2, x_Symbol] := Unintegrable[cot[x]^2, x]
Int[Cosh[x_], x_Symbol] := N[Pi]*x

Scaled[u_, n_:1] := n*u
Scaled[u_, n_, l_List] := Append[l, n*u]
SetAttributes[Halved, Listable]
Halved[u_] := u/2
Fact[n_] := Fact[n] = n*Fact[n - 1]
Fact[0] = 1
Deeper[] := $depth$ = $depth$ + 1
Unprotect[LeafCount];
LeafCount[Hold[u_]] := 0

Int[F_[n_Integer, a_, b_, x_], x_Symbol] := Shown[n, a, b, x]

Shown[10, a_, b_, x_] := {Scaled[a], Scaled[a, 2], Scaled[a, 2, {b}], Halved[{2, a}], Fact[4], LeafCount[Hold[a]], LeafCount[a]}
Shown[11, a_, b_, x_] := {Block[{$depth$ = 5}, Deeper[]], $depth$, ToString[Indeterminate] <> "!", Unique[] =!= Unique[t]}
Shown[12, a_, b_, x_] := {Take[{a, b, x}, 2], Drop[{a, b, x}, 2], Most[{a, b}], Delete[{a, b}, 1], Reverse[{a, b}], {a, b, x}[[2 ;; 3]]}
Shown[13, a_, b_, x_] := {Flatten[{a, {{b}}}], Flatten[{a, {{b}}}, 1], Range[2], Range[2, 3], Range[1, 5, 4]}
Shown[14, a_, b_, x_] := {ReplacePart[{a, b}, 1 -> x], ReplacePart[{a, b}, x, 2], Sort[{3, 1, 2}], Sort[{1, 3, 2}, Greater], Order[1, 2], OrderedQ[{2, 1}]}
Shown[15, a_, b_, x_] := {Distribute[a*(b + x)], Distribute[Sin[a + b], Plus], Distribute[Sin[a + b], Plus, Sin], Plus @@@ {{1, 2}}}
Shown[16, a_, b_, x_] := {DeleteCases[{1, a}, _Integer], Cases[{1, a}, _Integer], Count[{a, b, a}, a], Select[{1, 3, 5}, OddQ, 2]}
Shown[17, a_, b_, x_] :=
  Module[{l = {}, k, s = 1},
    For[k = 1, k < 3, k++, AppendTo[l, k]]; PrependTo[l, a]; l[[2]] = b; s += 5; s -= 2; s *= 3; s /= 2; s--; {l, s}]
Shown[18, a_, b_, x_] := Reap[Sow[1]; Sow[2, a]; Sow[3]; b]
Shown[19, a_, b_, x_] := {Re[2 + 3*I], Im[2 + 3*I], NumericQ[Pi], N[Pi] > 3, Positive[-1], Negative[-1], PossibleZeroQ[a], CoprimeQ[4, 9], FactorInteger[12]}
Shown[20, a_, b_, x_] := {PolynomialQuotientRemainder[x^2 + a, x, x], Exponent[x + x^3, x, List], FactorSquareFreeList[(1 + x)^2], D[x^3, {x, 2}]}
Shown[21, a_, b_, x_] := {Apart[1/(x*(1 + x))], Expand[TrigReduce[2*Sin[x]*Cos[x]]], FunctionExpand[Gamma[1, x]], FullSimplify[Sin[x]^2 + Cos[x]^2]}
Shown[22, a_, b_, x_] := {InverseFunction[Sin][x], Refine[Sqrt[a^2], a > 0], Refine[b], Identity[a], Evaluate[b], Length[Unevaluated[1 + 2]]}
Shown[23, a_, b_, x_] := {TimeConstrained[a, 60], TimeConstrained[While[True], 1/1000, b], Quiet[Message[Scaled::usage]; x], Defer[Fact[3]] =!= 6, HoldForm[a] =!= a}
Shown[24, a_, b_, x_] := If[a === b, Print[a], {Block[{$flag$ = x}, $flag$], ToString[$flag$]}]

End[];
EndPackage[];
