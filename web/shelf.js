// Keeps the bodies of links that are too long for an address. A browser takes half a second to put one into a history
// entry, and the page stands still meanwhile. IndexedDB takes it in the background.
"use strict";

window.heartwoodShelf = (() => {
  // The number is the version of the format.
  const databaseName = "heartwood.shelf.1";
  const storeName = "bodies";
  const mostBodies = 12;

  /**
   * @param {IDBTransactionMode} mode
   * @param {(store: IDBObjectStore) => IDBRequest} work
   * @returns {Promise<any>} the result of the request, once the transaction is over
   */
  async function transact(mode, work) {
    const database = await new Promise((resolve, reject) => {
      const opening = indexedDB.open(databaseName);
      opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = () => reject(opening.error);
    });
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(storeName, mode);
      const request = work(transaction.objectStore(storeName));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    }).finally(() => database.close());
  }

  /**
   * @param {Uint8Array} bytes
   * @returns {Promise<Blob>} that was filled between the page's frames
   */
  async function blobOf(bytes) {
    const bytesInPart = 4 << 20;
    const parts = [];
    for (let at = 0; at < bytes.length; at += bytesInPart) {
      parts.push(new Blob([bytes.subarray(at, at + bytesInPart)]));
      await window.heartwoodPrograms.giveTurn();
    }
    return new Blob(parts);
  }

  return {
    /**
     * @param {Uint8Array} body
     * @returns {Promise<string>} its key, which sorts by age, and which no other tab writes
     */
    async put(body) {
      const blob = await blobOf(body);
      const key = `${Date.now()} ${Math.random()}`;
      await transact("readwrite", (store) => {
        store.getAllKeys().onsuccess = ({ target }) => target.result.slice(0, 1 - mostBodies).forEach((old) => store.delete(old));
        return store.put(blob, key);
      });
      return key;
    },

    /**
     * @param {string} key
     * @returns {Promise<string>} rejected if the body is gone
     */
    get: async (key) => (await transact("readonly", (store) => store.get(key))).text(),

    /** @param {string} key */
    remove(key) {
      transact("readwrite", (store) => store.delete(key)).catch(() => {}); // newer ones will push it out
    },
  };
})();
