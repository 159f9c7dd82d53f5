(* The sizes differ from one another, so that two fields cannot change places unseen. *)
{x^3, x, 1, x^4/4}
{1/t, t, 1, Log[2*t]}
{x^x, x, 0, Unintegrable[x^x, x]}
{BesselJ[1, x], x, 1, -BesselJ[0, x]}
{x^2, {x, 0, 3}, 0, 9}
{E^(-a*x), {x, 0, Infinity}, 0, 1/a, {a -> 3/2}}
{1/x, {x, 0, 1}, 0, Divergent[]}
