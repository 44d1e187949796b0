// The bundler adds what the drawing part borrows to an entry's exports, so the API is kept apart under one name.
export * as api from "../../packages/pages/src/script.ts";
