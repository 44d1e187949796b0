import { defineComponent, h, ref, type VNode, watch } from "vue";

export function button(label: string, onClick: () => void, attributes: object = {}): VNode {
  return h("button", { type: "button", onClick, ...attributes }, label);
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A site on plain HTTP has no clipboard object.
    const area = Object.assign(document.createElement("textarea"), { value: text });
    area.style.position = "fixed";
    document.body.append(area);
    area.select();
    const isCopied = document.execCommand("copy");
    area.remove();
    return isCopied;
  }
}

export const CopyButton = defineComponent(
  (props: { text: string | (() => Promise<string>); name?: string }) => {
    const label = ref(props.name ?? "Copy");
    const reset = (): void => void (label.value = props.name ?? "Copy");
    watch(() => props.text, reset);
    const onClick = async (): Promise<void> => {
      const text = typeof props.text === "string" ? props.text : await props.text();
      label.value = (await copy(text)) ? "Copied" : "Select the code to copy it";
    };
    return () => button(label.value, onClick, { onBlur: reset, "aria-live": "polite" });
  },
  { props: ["text", "name"] },
);
