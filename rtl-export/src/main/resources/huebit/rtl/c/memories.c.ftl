
const ${name}_memories ${name}_default_memories = {
<#list tables as table>
  rom_${table.name()},
<#else>
  0,
</#list>
};
