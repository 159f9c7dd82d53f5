(* Problems for the tests of the report. (* Comments nest. *)
{x^9, x, 1, x^10/10}
*)
{x^3, x, 1, x^4/4}
{a + b*x, x, 2, a*x + b*x^2/2}
{-1/t^2, t, 1, 1/t, "a further field"}
{1/(1 + x^2), x, If[$VersionNumber < 9, 2, 1], If[$VersionNumber >= 8, ArcTan[x], -ArcCot[x]]}
{x*E^x, x, 2,
  (x - 1)*E^x}
{1 + x^x, x, 1, x + CannotIntegrate[x^x, x]}
{-x^2, x, 1, None}
