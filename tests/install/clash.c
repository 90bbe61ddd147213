// A host may use any name that does not start with cnum_, those inside the library included.

int cn_allocate, cn_routes, cn_big_add;
