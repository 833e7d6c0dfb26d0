<script setup lang="ts">
import { onMounted, ref } from "vue";

const { page } = defineProps<{ page: string }>();
const host = ref<HTMLElement>();

// The page above already has the report's title, figures and notes.
const EMBEDDED = "main { max-width: none; padding: 0 } h1, dl, #notes { display: none }";

// A shadow root keeps the report's styles and the site's apart.
onMounted(() => {
  const report = new DOMParser().parseFromString(page, "text/html");
  const embedded = Object.assign(document.createElement("style"), { textContent: EMBEDDED });
  host.value
    ?.attachShadow({ mode: "open" })
    .append(...report.querySelectorAll("head > style, main"), embedded);
});
</script>

<template>
  <div ref="host" class="report"></div>
</template>
