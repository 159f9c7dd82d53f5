(* The last stage of a real answer: a step function with the same jumps is subtracted, as for integrands made of pieces. *)

Needs["Primitiva`Internal`"]

(* joined-at-sign: Match the constants where a sign changes.
   Example: JoinedSlope[Sign[x - 1]*x^2, {}]
   Example: JoinedSlope[Sign[Cos[x]]*Sin[x], {}] *)
Int[JoinedSlope[u_, w_], x_Symbol] :=
  With[{{call} = CallsOf[u, {Sign}, x]},
    With[{p = u /. call -> 1, q = u /. call -> -1},
      With[{joined = JoinAtZeros[First[call], Shorten[(p + q)/2, x], Shorten[(p - q)/2, x], x]},
        With[{tidy = joined /. Floor[v_] :> Floor[Expand[v]]},
          tidy /; !FalseQ[tidy] && RealInQ[tidy, w, x] && UnbrokenInQ[tidy, w, x]]]]]

(* joined-at-jumps: Subtract a step at each jump.
   Example: JoinedSlope[x + ArcTan[(x + Sqrt[2 + x^2])/(x - 1)], {}]
   Example: JoinedSlope[ArcTan[Tan[x]/Sqrt[2 + Tan[x]^2]], {}]
   Example: JoinedSlope[x*ArcTan[Tan[x]], {}] *)
Int[JoinedSlope[u_, w_], x_Symbol] :=
  With[{places = JumpPlaces[u, w, x]},
    With[{steps = If[ListQ[places], Table[StepsAt[u, z, period, alike, x], {{z, period, alike}, places}], {False}]},
      u - Total[steps] /; !MemberQ[steps, False]]] /;
  RealInQ[u, w, x]

(* The sum of the jumps of u that x has passed, at z and its repetitions. *)
StepsAt[u_, z_, period_, alike_, x_Symbol] :=
  Which[
    period === 0, StepOfPieces[u, 0, z, 0, x],
    alike, JumpOfPieces[u, 0, z, 0, x]*Floor[Expand[(x - z)/period]],
    True, RowOfJumps[z, 0, x, period, 1, u, 0, x]]

(* joined-nowhere: The jumps stay.
   Example: JoinedSlope[ArcTan[Tan[x^2]], {}] *)
Int[JoinedSlope[u_, w_], x_Symbol] :=
  u
