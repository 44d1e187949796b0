// The fonts that ordinary mathematics does without. They load when a formula first needs one.
export { FONTS as RARE_FONTS } from "./rare-fonts.generated.ts";
