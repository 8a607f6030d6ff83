// Names in the browser's storage, which everything under one host name shares.

/**
 * Two services under different paths each get their own key and draft.
 * @param {string} name
 */
function storageName(name) {
  return `cutfront.${name}${location.pathname.replace(/\/$/, "")}`;
}

export const KEY = storageName("key");
export const DRAFT = storageName("draft");
export const LANGUAGE = storageName("language");
export const SHELF = storageName("shelf");
export const PRINTING = storageName("printing");

/**
 * @param {Storage} storage
 * @param {string} name
 * @param {unknown} value
 * @returns {boolean} whether there was room
 */
export function store(storage, name, value) {
  try {
    storage.setItem(name, JSON.stringify(value));
    return true;
  } catch (error) {
    if (error instanceof DOMException && error.name === "QuotaExceededError") return false;
    throw error;
  }
}
