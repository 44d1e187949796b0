export interface FaceModule {
  readonly PACKED: string;
}

export const FACE_LOADERS = {
  "sans-regular"(): Promise<FaceModule> {
    return import("./sans-regular.generated.ts");
  },
  "sans-italic"(): Promise<FaceModule> {
    return import("./sans-italic.generated.ts");
  },
  "sans-bold"(): Promise<FaceModule> {
    return import("./sans-bold.generated.ts");
  },
  "sans-bold-italic"(): Promise<FaceModule> {
    return import("./sans-bold-italic.generated.ts");
  },
  "serif-regular"(): Promise<FaceModule> {
    return import("./serif-regular.generated.ts");
  },
  "serif-italic"(): Promise<FaceModule> {
    return import("./serif-italic.generated.ts");
  },
  "serif-bold"(): Promise<FaceModule> {
    return import("./serif-bold.generated.ts");
  },
  "serif-bold-italic"(): Promise<FaceModule> {
    return import("./serif-bold-italic.generated.ts");
  },
  "mono-regular"(): Promise<FaceModule> {
    return import("./mono-regular.generated.ts");
  },
  "mono-italic"(): Promise<FaceModule> {
    return import("./mono-italic.generated.ts");
  },
  "mono-bold"(): Promise<FaceModule> {
    return import("./mono-bold.generated.ts");
  },
  "mono-bold-italic"(): Promise<FaceModule> {
    return import("./mono-bold-italic.generated.ts");
  },
  signs(): Promise<FaceModule> {
    return import("./signs.generated.ts");
  },
};

export type FaceName = keyof typeof FACE_LOADERS;
