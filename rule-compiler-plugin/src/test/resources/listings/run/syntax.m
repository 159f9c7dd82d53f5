$Limit = 3
$Twice := 2*$Limit

Int[Erf[u_], x_Symbol] := Module[{s = 0, k = 1}, While[k <= $Limit, s = s + u^k; k = k + 1]; Do[s = 2 s, {2}]; s]
Int[Erfi[u_], x_Symbol] := Catch[Scan[If[FreeQ[#, x], Throw[#]] &, u]; $Twice]
Int[Erfc[u_], x_Symbol] := FirstPower[u]
Int[FresnelS[u_], x_Symbol] := {Sin@u, Times @@ u, Cos /@ u, u // Log, u[[-1]], u === x, u =!= x, TrueQ[$Unset]}
Int[FresnelC[u_], x_Symbol] := {GCD @@ (NumericFactor /@ (List @@ u)), And @@ (AtomQ /@ (List @@ u)), Count2 @@ u, (#2 &) @@ u, EqQ @@ u}
Int[LogGamma[u_], x_Symbol] := Switch[u, _Plus, "a \"sum\"", Sin[_] | Cos[_], 2, _, Which[AtomQ[u], 3, True, 4]]
Int[ProductLog[u_], x_Symbol] := {u /. Sin[v_] :> v^2, Sum[k u, {k, 1, 3}], 1 < 2 <= Length[u], HalfIntegerQ[u]}

FirstPower[u_] := Module[{}, Do[If[PowerQ[t], Return[t]], {t, List @@ u}]]
Count2[all___] := Length[{all}]
HalfIntegerQ[u_] := "mine"
