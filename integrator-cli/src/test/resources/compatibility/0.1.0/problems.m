(* The sizes differ from one another, so that two fields cannot change places unseen. *)
{x^3, x, 1, x^4/4}
{1/t, t, 1, Log[2*t]}
{x^x, x, 0, Unintegrable[x^x, x]}
