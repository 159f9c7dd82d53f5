Needs["Primitiva`Internal`"]

(* past-the-poles: The function has poles at zero and the negative integers. Its recurrence shows those in the range as powers.
   Example: Int[HurwitzZeta[3, x], {x, -3/4, -1/2}]
   Example: Int[x*PolyGamma[2, 1 - x], {x, 5/4, 3/2}]
   Example: Int[x*Gamma[x]*PolyGamma[0, 1 + x], {x, -1/2, 1}] *)
Int[u_, {x_, a_, b_}] :=
  With[{calls = Select[CallsOf[u, {Gamma, PolyGamma, HurwitzZeta}, x], StepsPastPoles[#, a, b, x] > 0 &]},
    Int[u /. Map[# -> ByRecurrence[#, StepsPastPoles[#, a, b, x]] &, calls], {x, a, b}] /;
    calls =!= {}] /;
  HoldsSpecialQ[u, x] && RationalQ[a, b]

(* How far the argument of f must be raised to be positive on the range; 0 if it need not or cannot be. *)
StepsPastPoles[f_, a_, b_, x_] :=
  With[{ends = {Subst[Last[f], x, a], Subst[Last[f], x, b]}},
    1 + Floor[-Min[ends]] /; AllTrue[ends, RationalQ[#] &] && -12 < Min[ends] < 0] /;
  LinearQ[Last[f], x] && MatchQ[f, Gamma[_] | (PolyGamma[n_, _] /; IGeQ[n, 0]) | (HurwitzZeta[s_, _] /; IGtQ[s, 1])]

StepsPastPoles[f_, a_, b_, x_] := 0

ByRecurrence[Gamma[v_], k_] := Gamma[v + k]/Times @@ Table[v + j, {j, 0, k - 1}]

ByRecurrence[PolyGamma[n_, v_], k_] := PolyGamma[n, v + k] - (-1)^n*Factorial[n]*Sum[(v + j)^(-n - 1), {j, 0, k - 1}]

ByRecurrence[HurwitzZeta[s_, v_], k_] := HurwitzZeta[s, v + k] + Sum[(v + j)^(-s), {j, 0, k - 1}]
