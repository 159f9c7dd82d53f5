Needs["Primitiva`Internal`"]

(* Quotients of circular or hyperbolic functions whose linear arguments are no multiples of one another. *)

(* The calls in the factors of u that have poles or branch points. *)
SingularTrigCalls[u_, x_] := TrigCalls[Times @@ Select[FactorsOf[u], !WavePolynomialQ[#, x] &], x]

BeginTwins[TrigFamilies]

(* The call, whose argument is a multiple of w plus a constant, by the addition theorem. *)
ShiftedTo[(G : $Sin | $Cos)[v_], w_, x_] :=
  With[{k = Together[D[v, x]/D[w, x]]},
    With[{h = Expand[v - k*w], z = Expand[k*w]},
      If[G === $Sin, $Sin[z]*$Cos[h] + $Cos[z]*$Sin[h], $Cos[z]*$Cos[h] + $Sign*$Sin[z]*$Sin[h]]]]

EndTwins[]

(* shifted-arguments: Write every function through the argument of the denominator, by the addition theorem.
   Example: Sin[a + b*x]*Sec[c + b*x]^3
   Example: Tanh[a + x]*Tanh[c - x] *)
Int[u_, x_Symbol] :=
  With[{calls = TrigCalls[SinCosForm[u, x], x], {_[w], ___} = SingularTrigCalls[u, x]},
    With[{v = SinCosForm[u, x] /. Map[# -> ShiftedTo[#, w, x] &, calls]}, Int[v, x] /; GuessWorksQ[v, x]] /;
    AllTrue[calls, Function[_[z], RationalQ[Together[D[z, x]/D[w, x]]]]] &&
      AnyTrue[calls, Function[_[z], !RationalQ[Together[z/w]]]]] /;
  HoldsTrigQ[u, x] && TrigOfLinearOnlyQ[u, x]

(* unrelated-arguments: Write the sines and cosines of the other argument with exponentials.
   Example: Sin[a + b*x]*Cot[c + d*x]
   Example: Cosh[x]^2*Sinh[a*x]^n *)
Int[u_Times, x_Symbol] :=
  With[{t = Times @@ Select[FactorsOf[u], WavePolynomialQ[#, x] &]},
    With[{w = ExpandTrigToExp[u/t, t, x]}, Int[w, x] /; GuessWorksQ[w, x]] /;
    t =!= 1 && t =!= u && Length[Union[Map[First, TrigCalls[u, x]]]] > 1] /;
  HoldsTrigQ[u, x] && TrigOfLinearOnlyQ[u, x]
