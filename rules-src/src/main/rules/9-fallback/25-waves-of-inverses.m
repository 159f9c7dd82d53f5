Needs["Primitiva`Internal`"]

(* Trigonometric functions of a multiple of an inverse function. *)

(* The calls in u of a trigonometric function whose argument holds an inverse function. *)
WavesOfInverses[u_, x_] :=
  Select[
    CallsOf[u, {Sin, Cos, Tan, Cot, Sec, Csc, Sinh, Cosh, Tanh, Coth, Sech, Csch}, x],
    CallsOf[First[#], InverseHeads[], x] =!= {} &]

SmallMultipleOfInverseQ[n_.*F_[z_]] := InverseHeadQ[F] && IntegerQ[n] && 1 < Abs[n] <= 8

SmallMultipleOfInverseQ[u_] := False

(* wave-of-multiple-inverse: Expand the multiple angle, which leaves algebraic functions.
   Example: Sin[3*ArcSin[x]]
   Example: Sin[4*ArcTan[x]] *)
Int[u_, x_Symbol] :=
  With[{waves = Select[WavesOfInverses[u, x], SmallMultipleOfInverseQ[First[#]] &]},
    With[{v = u /. Map[# -> TrigExpand[#] &, waves]}, Int[v, x] /; v =!= u && GuessWorksQ[v, x]] /;
    waves =!= {}] /;
  HoldsTrigQ[u, x] && MayGuessQ[u]

(* The function that F undoes, at t. *)
Undone[F_, t_] :=
  Switch[F,
    ArcSin, Sin[t], ArcCos, Cos[t], ArcTan, Tan[t], ArcCot, Cot[t], ArcSec, Sec[t], ArcCsc, Csc[t],
    ArcSinh, Sinh[t], ArcCosh, Cosh[t], ArcTanh, Tanh[t], ArcCoth, Coth[t], ArcSech, Sech[t], ArcCsch, Csch[t]]

(* {the inverse function in the first wave of one, x as a function of it}, if its argument is linear; or False. *)
AngleOfInverse[{}, x_] := False

AngleOfInverse[waves_, x_] :=
  With[{arc = First[CallsOf[First[First[waves]], InverseHeads[], x]]},
    If[Length[arc] == 1 && LinearQ[First[arc], x],
      {arc, (Undone[Head[arc], x] - (First[arc] /. x -> 0))/D[First[arc], x]},
      False]]

(* wave-of-inverse: Take the inverse function as the variable.
   Example: Cos[n*ArcCos[x]]
   Example: x*Sin[100*ArcSin[2*x]] *)
Int[u_, x_Symbol] :=
  With[{{arc, w} = AngleOfInverse[WavesOfInverses[u, x], x]},
    With[{v = (u /. {arc -> x, x -> w})*D[w, x]}, Subst[Int[v, x], x, arc] /; GuessWorksQ[v, x]]] /;
  HoldsTrigQ[u, x] && MayGuessQ[u]
