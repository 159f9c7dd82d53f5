BeginPackage["Mine`"]
Half::usage = "Half[u] is u/2; it := nothing more.";
Clear[Half];
Half[u_] := u/2

Int[\[Alpha]_. x_, x_Symbol] :=
\[Alpha] Half[x^2] /;
FreeQ[\[Alpha], x] \[And]
\[Alpha] \[NotEqual] 0

Int[1/x_,
    x_Symbol] :=
  Log[x]
EndPackage[]
