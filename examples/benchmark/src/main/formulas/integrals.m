cap[a_] := Int[Pi*(100 - x^2), {x, 10 - a, 10}]
damped[a_] := Int[x*E^(-x)*Sin[a*x], {x, 0, 2}]
arc[a_] := Int[Sqrt[1 + a^2*x^2], {x, 0, 1}]
