(* hostile: It has */ and \u000a and \\u0022 and "quotes" and $L and $T and é. *)
Int[Sin[class_*x_], x_Symbol] := {"*/ \u0022 $S \\", class} (* \u *) /; class =!= "\u000a*/$N"
