(* Which function becomes the variable. A form {t, w, {finite, all, index}} of TrigForms holds a variable, the weight in
   it, the numbers of finite and of all branch points, and the common denominator of the exponents.
   See docs/internals/trigonometric.md. *)

Needs["Primitiva`Internal`"]

RationalFormQ[{t_, w_, branching_}] := w === 1

ElementaryFormQ[{t_, w_, {finite_, all_, index_}}] := all === 2 && IntegerQ[index]

EllipticFormQ[{t_, w_, {finite_, all_, index_}}] := all === 4 && index === 2

(* The first of the simplest forms of u; False if there is none. *)
SimplestForm[u_, {}, x_Symbol] :=
  False

SimplestForm[u_, forms_, x_Symbol] :=
  Module[{best = SimplestKind[forms]},
    best = Cheapest[Map[{FiniteBranchPoints[#], #} &, best]];
    best = Cheapest[Map[{ImproperRadicands[u, #, x], #} &, best]];
    First[Cheapest[Map[{ReductionLength[u, #, x], #} &, best]]]]

SimplestKind[forms_] :=
  Which[
    AnyTrue[forms, RationalFormQ[#] &], Select[forms, RationalFormQ[#] &],
    AnyTrue[forms, ElementaryFormQ[#] &], Select[forms, ElementaryFormQ[#] &],
    AnyTrue[forms, EllipticFormQ[#] &], Select[forms, EllipticFormQ[#] &],
    True, forms]

(* The items of the least cost, from a list of pairs {cost, item}. *)
Cheapest[pairs_] :=
  With[{least = Min[Map[First[#] &, pairs]]},
    Map[Last[#] &, Select[pairs, First[#] === least &]]]

FiniteBranchPoints[{t_, w_, {finite_, all_, index_}}] := finite

(* A radicand with a denominator lengthens the answer, except beside the companion in an elliptic weight. *)
ImproperRadicands[u_, form:{t_, w_, branching_}, x_Symbol] :=
  If[EllipticFormQ[form] && MemberQ[FactorsOf[w], CompanionWeight[t, x]],
    0,
    Min[2, Length[Select[FactorsOf[u], !IntegerQ[PowerExponent[#]] && ImproperSumQ[PowerBase[#], t, x] &]]]]

(* A guess at the length of an elementary answer. One improper sum outweighs any power of the companion. *)
ReductionLength[u_, form:{t_, w_, branching_}, x_Symbol] :=
  Which[
    RationalFormQ[form], 10*ImproperSums[u, t, x] + Min[9, CompanionTerms[CompanionPower[u, t, x]]],
    ElementaryFormQ[form], ImproperSums[u, t, x],
    True, 0]

ImproperSums[u_, t_, x_Symbol] :=
  Total[Map[Which[!ImproperSumQ[PowerBase[#], t, x], 0, PowerQ[#], 2, True, 1] &, FactorsOf[u]]]

(* An even power of the companion is multiplied out, or else reduced step by step to two logarithms. *)
CompanionTerms[k_] :=
  If[k >= 0, Quotient[k, 2], 2 + Quotient[-k, 2]]
