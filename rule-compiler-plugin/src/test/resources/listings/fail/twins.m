TwinTable[Waves, {$Wave, $Sign}, "sin" -> {Sin, -1}, "sinh" -> {Sinh, 1}]
TwinTable[Short, {$Wave, $Sign}, "sin" -> {Sin}]

BeginTwins[Wave]
EndTwins[]

BeginTwins[Waves]
Int[$Wave[x_], x_Symbol] := $Sing*D[$Wave[x], x]
EndTwins[]

Derivative[2][F][z_] := z
