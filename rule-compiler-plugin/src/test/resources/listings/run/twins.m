TwinTable[Waves, {$Wave, $Integral}, "sin" -> {Sin, -Cos[#] &}, "cosh" -> {Cosh, Sinh}]

BeginTwins[Waves]
(* wave: Integrate $Wave. *)
Int[$Wave[a_.*x_], x_Symbol] := $Integral[a*x]/a /; FreeQ[a, x]
EndTwins[]
