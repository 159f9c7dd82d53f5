(* At the end of a result, a misfit goes on to the next binding, and then to the next rule. *)
Int[Erf[u_], x_Symbol] := With[{{c, b, a} = CoefficientList[u, x]}, {a, b, c}]
Int[Erf[u_], x_Symbol] := Module[{{c, _} = CoefficientList[u, x]}, c = c + 1; c]
Int[Erf[u_], x_Symbol] := "no fit"
Int[Erfc[u_*v_], x_Symbol] := With[{{_, {p, q}} = Halves[u]}, {p, q, v}]
Int[Erfi[u_], x_Symbol] := Module[{p, q, r = List @@ u}, {p, r} = r; {p, q} = {r, p}; {p, q}]
Int[Erfi[u_], x_Symbol] := With[{{first, ___, last} = List @@ u, _[___] = u}, first - last]

(* In a test it is false. *)
Int[FresnelS[u_], x_Symbol] := "not a square" /; !With[{{_, _} = Halves[u]}, True]
Int[FresnelS[u_], x_Symbol] := "square"
Int[FresnelC[u_], x_Symbol] :=
  With[{items = {{1, u}, {2, 0}, {3}, False}},
    {Select[items, Function[{{_, v}}, v =!= 0]], AllTrue[items, With[{{_, ___} = #}, True] &],
      AnyTrue[items, Function[{{k}}, k == 3]], If[Module[{k}, {k} = u; True], 1, 2]}]

(* Anywhere else the rule does not apply. *)
Int[LogGamma[u_], x_Symbol] := 1 + With[{_[z] = u}, z]
Int[LogGamma[u_], x_Symbol] := Sum[k*v, {{k, v}, Map[CoefficientList[#, x] &, List @@ u]}]
Int[LogGamma[u_], x_Symbol] := Fold[Function[{total, {k, _, v}}, total + k*v], 0, {List @@ u}]
Int[LogGamma[u_], x_Symbol] := "no fit"

(* A helper goes on to its next definition, and at last stays as it is. *)
Int[ProductLog[u_], x_Symbol] := {Base[u], ListQ[Pair[u]]}

Halves[v_^2] := {2, {v, v}}
Halves[_] := False
Base[u_] := With[{{_, {v, _}} = Halves[u]}, v]
Base[u_] := "none"
Pair[u_] := With[{{_, pair} = Halves[u]}, pair]
